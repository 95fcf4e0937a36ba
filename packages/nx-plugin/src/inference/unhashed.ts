import ignore from 'ignore';
import { below, contains, decode, gitBytes, parentOf, prefixOf } from '@todo-check/core';
import type { Site } from '../site';

/** The files of the workspace that a check reads and Nx does not hash. */
export async function findUnhashed(site: Site): Promise<string[]> {
  const found = await Promise.all([trackedButIgnored(site), hiddenFromNx(site)]);
  return [...new Set(found.flat())].filter((path) => !site.project.isExcluded(path)).sort();
}

async function trackedButIgnored({ project, offset }: Site): Promise<string[]> {
  const { repository } = project.snapshot;
  if (repository === undefined) return [];
  const args = ['ls-files', '-z', '--cached', '--ignored', '--exclude-standard'];
  const prefix = prefixOf(repository, project.root);
  const listing = (await gitBytes(repository, args)).toString();
  return listing
    .split('\0')
    .filter((path) => path !== '' && path.startsWith(prefix))
    .map((path) => path.slice(prefix.length))
    .filter((path) => contains(offset, path));
}

async function hiddenFromNx({ project: { snapshot }, offset }: Site): Promise<string[]> {
  const lists = await Promise.all(['.nxignore', '.ignore'].map((name) => snapshot.find(name)));
  const hidden = lists.flat().map(async (list) => {
    const folder = parentOf(list);
    const [bytes, files] = await Promise.all([snapshot.read(list), snapshot.list(folder)]);
    const rules = ignore({ ignorecase: false, allowRelativePaths: true });
    if (bytes) rules.add(decode(bytes).text);
    return files
      .map(({ path }) => path)
      .filter((path) => contains(offset, path) && rules.ignores(below(folder, path)));
  });
  return (await Promise.all(hidden)).flat();
}
