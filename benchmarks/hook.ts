import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { compared, execute, timeInTurns, type Row } from './measure';
import { sampleFiles } from './scan';
import type { Tree } from './tree';

const ROUNDS = 21;

/** The total is the whole tree's, as one package or as all: no package costs more. */
export function benchmarkHook(tree: Tree): Row[] {
  tree.write('.todo-check.yaml', 'check:\n  max: 1000000\n');
  tree.git('add', '--force', '.todo-check.yaml');
  tree.commit();
  tree.todoCheck('check');

  const time = (work: string, comment: string, target: number): Row => {
    const files = sampleFiles(tree, 3);
    // Each round stages new content, as each commit does, so the cache has not seen it.
    const stage = (): void => {
      for (const file of files) appendFileSync(join(tree.dir, file), `/* ${comment} */\n`);
      tree.git('add', '--', ...files);
    };
    const [node = NaN, git = NaN, ours = NaN] = timeInTurns(ROUNDS, [
      { before: stage, run: () => execute(tree.dir, process.execPath, ['-e', '0']) },
      { run: () => execute(tree.dir, 'git', ['diff', '--cached', '--raw']) },
      { run: () => tree.todoCheck('staged') },
    ]);
    return compared(work, ours, node + git, 'Node and git', target);
  };
  return [
    time('`staged`, three files', 'no item', 2.5),
    time('`staged`, with a total from the cache', 'TODO: one more', 4),
  ];
}
