import { checkProject, withProject } from '@todo-check/core';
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
  const { projectOptions, today, onProgress } = context;
  const overrides = { max, max_new: maxNew, block_tags: blockTags, expired };
  const { project, verdict, files } = await withProject(
    projectOptions,
    since !== undefined,
    async (project) => {
      const request = {
        package: chosenPackage(project, options),
        overrides,
        since,
        today,
        onProgress,
      };
      return { project, ...(await checkProject(project, request)) };
    },
  );
  context.account(files);
  await context.print(checkView(verdict), project);
  return verdict.passed ? PASS : VIOLATION;
}
