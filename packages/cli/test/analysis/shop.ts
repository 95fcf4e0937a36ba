import { createRepo, MONOREPO } from '@todo-check/test-support';

export const SERVER = 'packages/api/server.ts';
export const PAGE = 'packages/web/page.ts';

/** Six items and one that is suppressed, in two packages and the root. `api` is over its budget. */
export function createShop() {
  return createRepo({
    ...MONOREPO,
    '.github/CODEOWNERS': '/packages/ @shop/all\n/packages/api/ @shop/all @shop/api\n',
    'build.sh': '# NOTE: run from the top\n',
    [SERVER]: [
      'function serve() {',
      '  // TODO(ann): Retry on timeout',
      '  listen();',
      '  // FIXME(bob, #12): ! session leaks',
      '  // HACK: pin the port todo-check:ignore',
      '}',
      '// TODO(2020-01-01): drop the old route',
      '',
    ].join('\n'),
    [PAGE]: `// BUG(ann): !! blank page\n${'\n'.repeat(20)}// TODO: retry on timeout\n`,
  });
}

export const messages = (items) => items.map(({ message }) => message);
