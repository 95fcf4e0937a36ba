import { TodoCheckError } from '@todo-check/core';
import { applyHookPlan } from '@todo-check/hook';
import { initView } from '@todo-check/report';
import { planInit, type InitChoices } from '@todo-check/scaffold';
import type { Context } from '../context';
import { describeEdits } from '../file-changes';
import { isInteractive } from '../terminal';

interface Options extends Pick<InitChoices, 'headroom' | 'blockTags' | 'force' | 'lintStaged'> {
  readonly hook: boolean;
  readonly yes?: boolean;
  readonly dryRun?: boolean;
}

export default async function init(
  context: Context,
  { yes = false, dryRun = false, ...options }: Options,
): Promise<void> {
  if (!yes && !dryRun && !isInteractive()) {
    throw new TodoCheckError('init has questions, and no terminal to ask them in', {
      hint: 'Use --yes to take what it suggests, or --dry-run to see that first.',
    });
  }
  const project = await context.open();
  context.warn(project.warnings);
  const choices = {
    ...options,
    schemas: __dirname,
    today: context.today,
    onProgress: context.onProgress,
  };
  const plan =
    yes || !isInteractive()
      ? await planInit(project, choices)
      : await (await import('../init-questions')).planByAsking(context, project, choices);

  const files = describeEdits(project.root, plan.edits);
  if (!dryRun) await applyHookPlan(project.root, plan);
  await context.print(initView({ ...plan, dryRun, files }));
}
