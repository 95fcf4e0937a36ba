import type { Config } from './config';
import { compileGlobs, type PathTest } from './globs';
import { toRegExp } from './patterns';

/** Whether the root config leaves a path out. */
export async function compileExclusions(config: Config): Promise<PathTest> {
  const matchesGlob = await compileGlobs(config.exclude);
  const folders = config.exclude_dirs.map((name) => `/${name.replace(/^\.?\/|\/$/g, '')}/`);
  const patterns = config.exclude_patterns.map(toRegExp);
  if (folders.length + patterns.length === 0) return matchesGlob;
  return (path) =>
    matchesGlob(path) ||
    folders.some((folder) => `/${path}`.includes(folder)) ||
    patterns.some((pattern) => pattern.test(path));
}
