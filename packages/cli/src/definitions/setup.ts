import type { CommandDefinition, OptionDefinition } from '../command';
import { DRY_RUN } from './options';

const LINT_STAGED: OptionDefinition = {
  flags: '--lint-staged',
  description: 'run the check as a lint-staged task, beside your own',
};

export const SETUP: readonly CommandDefinition[] = [
  {
    name: 'init',
    summary: "give every package a budget at today's count, and enforce it",
    description:
      "Write the root config, give every package a budget at today's count, install the pre-commit hook, and add the check to Nx or Turborepo. It is safe to run again: config and budgets that are there stay.",
    options: [
      { flags: '-y, --yes', description: 'ask nothing, and take what is suggested' },
      {
        flags: '--headroom <count>',
        description: 'let each package add this many items',
        type: 'integer',
      },
      {
        flags: '--block-tags <tags>',
        description: 'allow no more items with these tags',
        type: 'list',
      },
      {
        flags: '--force',
        description: "reset budgets to today's count, and raise any limit that is broken today",
      },
      { flags: '--no-hook', description: 'leave the pre-commit hook alone' },
      LINT_STAGED,
      DRY_RUN,
    ],
    examples: ['init', 'init --yes --block-tags BUG,HACK', 'init --dry-run'],
    load: () => import('../commands/init'),
  },
  {
    name: 'hook install',
    summary: 'check every commit, with husky or a plain git hook',
    description:
      'Add `todo-check staged` to the pre-commit hook, keeping what it holds. Where another hook manager is in charge, print what to add to it.',
    options: [LINT_STAGED, DRY_RUN],
    examples: ['hook install', 'hook install --lint-staged'],
    load: () => import('../commands/hook-install'),
  },
  {
    name: 'hook uninstall',
    summary: 'take away what `hook install` added',
    options: [DRY_RUN],
    load: () => import('../commands/hook-uninstall'),
  },
  {
    name: 'turbo-task',
    summary: "run one Turborepo task's share of the check",
    description:
      "The script that init gives each package in a Turborepo workspace. In a package's folder it checks that package. At the root it checks all that those scripts do not.",
    options: [
      { flags: '--since <ref>', description: 'count new items from the merge base with this ref' },
    ],
    load: () => import('../commands/turbo-task'),
  },
];
