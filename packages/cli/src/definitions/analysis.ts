import type { CommandDefinition } from '../command';

export const ANALYSIS: readonly CommandDefinition[] = [];
