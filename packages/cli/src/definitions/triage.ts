import type { CommandDefinition } from '../command';

export const TRIAGE: readonly CommandDefinition[] = [];
