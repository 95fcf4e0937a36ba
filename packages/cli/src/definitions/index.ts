import type { Section } from '../command';
import { ANALYSIS } from './analysis';
import { GATE } from './gate';
import { INSPECTION } from './inspection';
import { LIST } from './list';
import { VALIDATE } from './review';
import { SETUP } from './setup';
import { TRIAGE } from './triage';

export const SECTIONS: readonly Section[] = [
  { title: 'Enforce budgets', commands: GATE },
  { title: 'Explore items', commands: [LIST, ...ANALYSIS] },
  { title: 'Pay the debt down', commands: [...TRIAGE, VALIDATE] },
  { title: 'Set up', commands: [...SETUP, ...INSPECTION] },
];

/** The first words of two-word commands. */
export const GROUPS: Readonly<
  Record<string, { readonly summary: string; readonly aliases?: readonly string[] }>
> = {
  workspace: { summary: 'list the packages, with their counts and budgets', aliases: ['ws'] },
  hook: { summary: 'install or uninstall the pre-commit hook' },
  cache: { summary: 'clear the cache' },
};
