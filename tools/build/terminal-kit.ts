import { join } from 'node:path';
import type { Plugin } from 'esbuild';

/**
 * Makes terminal-kit fit in a bundle. Its usual entry loads modules by names made at run time, so
 * the one that it offers to bundlers stands in. Its widgets and image decoders, which `browse`
 * does not use, stay out, as does a README that a computed `require` would sweep up.
 */
export const terminalKit: Plugin = {
  name: 'terminal-kit',
  setup(build) {
    build.onResolve({ filter: /^\.\.?\/termkit\.js$/ }, ({ resolveDir, path }) => ({
      path: join(resolveDir, path.replace('termkit', 'termkit-no-lazy-require')),
    }));
    build.onResolve({ filter: /^terminal-kit$/ }, ({ resolveDir, kind }) =>
      build.resolve('terminal-kit/lib/termkit-no-lazy-require.js', { resolveDir, kind }),
    );
    build.onLoad(
      { filter: /terminal-kit.lib.(document|vte|image|(Screen|Text)Buffer|termconfig.README)/ },
      () => ({ contents: 'module.exports = {};' }),
    );
  },
};
