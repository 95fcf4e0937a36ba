/** A source file that holds one item for each message. */
export function source(...messages: string[]) {
  return messages
    .map((message) => {
      const comment = /^[A-Z]{3,}\b/.test(message) ? message : `TODO: ${message}`;
      return `// ${comment}\nrun(${JSON.stringify(message.toLowerCase())});\n`;
    })
    .join('');
}

/** An npm workspace in which `api` has used up its budget and `web` has room for two more items. */
export const MONOREPO = {
  'package.json': { name: 'shop', private: true, workspaces: ['packages/*'] },
  'packages/api/package.json': { name: 'api' },
  'packages/api/.todo-budget.yaml': 'max: 2\n',
  'packages/api/server.ts': source('retry on timeout', 'cache the answer'),
  'packages/web/package.json': { name: '@shop/web' },
  'packages/web/.todo-budget.yaml': 'max: 3\n',
  'packages/web/page.ts': source('add a spinner'),
};

/** A verdict's violations, each as its rule and its package. */
export function broken({ violations }) {
  return violations.map(({ rule, package: name }) => (name ? `${rule} ${name}` : rule));
}
