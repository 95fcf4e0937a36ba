import { checkProject } from '@todo-check/core';
import { checkView } from '@todo-check/report';
import { PASS, VIOLATION, type Status } from '../command';
import type { Context } from '../context';
import { chosenPackage } from '../selection';

interface Options {
  readonly package?: string;
  readonly max?: number;
  readonly blockTags?: readonly string[];
  readonly maxNew?: number;
  readonly since?: string;
  readonly expired?: boolean;
}

export default async function check(context: Context, options: Options): Promise<Status> {
  const { max, maxNew, blockTags, expired, since } = options;
  const project = await context.open(since !== undefined);
  const { verdict, files } = await checkProject(project, {
    package: chosenPackage(project, options),
    overrides: { max, max_new: maxNew, block_tags: blockTags, expired },
    since,
    today: context.today,
    onProgress: context.onProgress,
  });
  context.account(files);
  await context.print(checkView(verdict));
  return verdict.passed ? PASS : VIOLATION;
}
