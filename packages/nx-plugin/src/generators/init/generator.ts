import type { GeneratorCallback, Tree } from '@nx/devkit';
import { initView } from '@todo-check/report';
import { applyHookPlan, planInit } from '@todo-check/scaffold';
import { loadDevkit } from '../devkit';
import { show, withHints } from '../output';
import { openTree, writeToTree } from '../tree';

export interface InitOptions {
  readonly targetName?: string;
  readonly headroom?: number;
  readonly blockTags?: readonly string[];
  readonly force?: boolean;
  readonly hook?: boolean;
  readonly lintStaged?: boolean;
  readonly skipFormat?: boolean;
}

/** Nx runs the callback once the tree is written, and never in a dry run. */
export default function initGenerator(
  tree: Tree,
  options: InitOptions = {},
): Promise<GeneratorCallback> {
  return withHints(async () => {
    const { targetName, headroom, blockTags, force, hook, lintStaged } = options;
    const project = await openTree(tree);
    const choices = { targetName, headroom, blockTags, force, hook, lintStaged, inNx: true };
    const plan = await planInit(project, choices);
    const beyond = writeToTree(tree, plan.edits);
    if (!options.skipFormat) await (await loadDevkit())?.formatFiles(tree);

    return () =>
      withHints(async () => {
        await applyHookPlan(project.root, { ...plan, edits: beyond });
        // Nx has listed the files.
        await show(initView({ ...plan, dryRun: false, files: [] }));
      });
  });
}
