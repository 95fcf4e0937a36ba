import { listLanguages } from '@todo-check/core';
import { languagesView } from '@todo-check/report';
import type { Context } from '../context';

export default async function languages(context: Context): Promise<void> {
  const { config } = await context.open();
  await context.print(languagesView(listLanguages(config.scan)));
}
