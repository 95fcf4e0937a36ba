import { groupBy } from '../group';
import type { Package } from '../workspace/package';
import type { Changes } from './changes';

/** For each package, the one that it was at the base: by path, by name, or by where its files came from. */
export function findCounterparts({ base, head, files, pairs }: Changes): Map<Package, Package> {
  const counterparts = new Map<Package, Package>();
  const gone = new Set(base.packages);
  const link = (now: Package, then: Package | undefined): void => {
    if (then !== undefined && !counterparts.has(now) && gone.delete(then))
      counterparts.set(now, then);
  };

  const byPath = new Map(base.packages.map((then) => [then.path, then]));
  for (const now of head.packages) link(now, byPath.get(now.path));
  if (gone.size === 0) return counterparts;

  const byName = groupBy(gone, ({ name }) => name);
  for (const now of head.packages)
    link(
      now,
      byName.get(now.name)?.find((then) => gone.has(then)),
    );

  const deleted = groupBy(
    files.filter((file) => !file.head),
    (file) => file.base?.id,
  );
  const moves = [
    ...pairs.map(({ before, after }) => [before.file, after.file] as const),
    ...files.flatMap(({ path, base: before, head: after }) => {
      const [source, another] = (!before && after?.id && deleted.get(after.id)) || [];
      return source && !another ? [[source.path, path] as const] : [];
    }),
  ].map(([from, to]) => ({ then: base.ownerOf(from), now: head.ownerOf(to) }));
  const routes = [...groupBy(moves, ({ then, now }) => `${then.path}\0${now.path}`).values()];
  for (const [move] of routes.sort((a, b) => b.length - a.length)) {
    if (move) link(move.now, move.then);
  }
  return counterparts;
}
