import type { CommandDefinition } from '../command';

export const SETUP: readonly CommandDefinition[] = [];
