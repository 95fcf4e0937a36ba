import { explainConfig } from '@todo-check/core';
import { configView } from '@todo-check/report';
import type { Context } from '../context';
import { chosenPackage } from '../selection';

export default async function config(
  context: Context,
  options: { readonly package?: string },
): Promise<void> {
  const project = await context.open();
  const only = chosenPackage(project, options);
  context.warn(project.warnings);
  await context.print(configView(await explainConfig(project, only ? [only] : project.packages)));
}
