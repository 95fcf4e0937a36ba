import { exec, ROOT } from '@todo-check/test-support';

// The lexers' source is a hard case: it is full of comment markers in strings and expressions.
test("every TODO planted in the scanner's own source is judged as TypeScript judges it", () => {
  const tool = ['--import', 'tsx', 'tools/accuracy/index.ts'];
  const args = [...tool, '--language', 'TypeScript', 'packages/scanner/src/languages'];
  expect(exec(process.execPath, args, { cwd: ROOT })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^0 errors in [\d,]{3,} plants$/m),
  });
});
