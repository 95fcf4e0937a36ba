import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each package may import. `types` allows `import type` only. */
const layers = {
  scanner: { code: [], banned: ['node:fs', 'node:fs/*', 'node:child_process'] },
  core: { code: ['scanner'] },
  insights: { code: ['core'] },
  report: { code: [], types: ['core', 'insights'] },
  hook: { code: ['core'] },
  scaffold: { code: ['core', 'hook'] },
  'nx-plugin': { code: ['core', 'report', 'scaffold'] },
  triage: { code: ['core', 'insights'] },
  cli: { code: ['scanner', 'core', 'insights', 'report', 'hook', 'scaffold', 'triage'] },
};

const network = ['node:http', 'node:https', 'node:http2', 'node:net', 'node:tls', '@octokit/*'];

function boundary([name, { code, types = [], banned = [] }]) {
  const message = `packages/${name} may not import this: see CONTRIBUTING.md.`;
  const online = name === 'triage';
  const closed = Object.keys(layers).filter((other) => !code.includes(other));
  const outside = [...banned, ...(online ? [] : network), '@todo-check/*/*', '../**/*/src/**'];
  return {
    files: [`packages/${name}/src/**`],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          paths: closed.map((other) => ({
            name: `@todo-check/${other}`,
            allowTypeImports: types.includes(other),
            message,
          })),
          patterns: [{ group: outside, message }],
        },
      ],
      'no-restricted-syntax': [
        'error',
        ...closed.map((other) => ({
          selector: `ImportExpression[source.value='@todo-check/${other}']`,
          message,
        })),
      ],
      'no-restricted-globals': online ? 'off' : ['error', { name: 'fetch', message }],
    },
  };
}

export default defineConfig(
  globalIgnores([
    '.nx',
    'dist',
    'examples',
    'packages/*/src/generated',
    'packages/*/test/fixtures',
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['packages/*/src/**/*.ts', 'tools/**/*.ts', 'benchmarks/**/*.ts'],
    ignores: ['tools/testing/**', '**/test/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(layers).map(boundary),
  {
    files: ['**/test/**', 'tools/testing/**'],
    languageOptions: { globals: globals.jest },
  },
);
