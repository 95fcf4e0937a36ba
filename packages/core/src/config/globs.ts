export type PathTest = (path: string) => boolean;

/**
 * Globs as people write them in ignore files: one with no slash matches at any depth, one that
 * matches a folder matches all below it, and `!` takes paths back out. With `deep`, a `*`
 * also matches `/`, as it does in todo-scan's `--path`.
 */
export async function compileGlobs(
  globs: readonly string[],
  { deep = false } = {},
): Promise<PathTest> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  // Without `posix`, `[!a]` would match `a`.
  const options = { dot: true, windows: false, nonegate: true, posix: true, bash: deep };

  const compile = (patterns: readonly string[]): PathTest => {
    const sources = patterns.map(anchor).flatMap((pattern) => [
      // Folders such as `app/[id]` and `(shop)` are meant as they are written.
      `^${pattern.replace(/\/\*\*$/, '').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}(?:/|$)`,
      ...[pattern, `${pattern}/**`].map((glob) => picomatch.makeRe(glob, options).source),
    ]);
    const expression = new RegExp(sources.join('|') || '(?!)', 's');
    return (path) => expression.test(path);
  };

  const isNegated = (glob: string): boolean => /^!(?!\()./.test(glob);
  const matches = compile(globs.filter((glob) => !isNegated(glob)));
  const spared = compile(globs.filter(isNegated).map((glob) => glob.slice(1)));
  return (path) => matches(path) && !spared(path);
}

function anchor(glob: string): string {
  const pattern = glob.replace(/\/+$/, '');
  if (pattern === '' || pattern === '.') return '**';
  return pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`;
}
