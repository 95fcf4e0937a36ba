import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { enclosingFunction } from '@todo-check/insights';
import { DEFAULT_SETTINGS } from '@todo-check/scanner';

const cases = Object.entries(parse(readFileSync(join(__dirname, 'functions.yaml'), 'utf8')));

describe.each(['\n', '\r\n'])('with %j for line ends', (lineEnd) => {
  test.each(cases)('each item of %s is given the function around it', (file, content) => {
    const text = content.replaceAll('\n', lineEnd);
    const marks = content.split('\n').flatMap((source, at) => {
      const mark = /TODO: in ([^\s"]+)/.exec(source);
      return mark ? [{ file, line: at + 1, column: mark.index + 1, name: mark[1] }] : [];
    });
    const nameAt = (place) => enclosingFunction(text, place, DEFAULT_SETTINGS)?.name ?? 'none';
    expect(marks.map((mark) => `${mark.line} ${nameAt(mark)}`)).toEqual(
      marks.map(({ line, name }) => `${line} ${name}`),
    );
  });
});

test.each([
  ['a.ts', 'let a;\nfunction f(\n  a,\n) {\n  a();\n}\nlet b;\n', 6],
  ['a.py', 'a = 1\ndef f(\n  a,\n):\n  a()\n\n\nb = 1\n', 5],
  ['a.rb', 'a = 1\ndef f(\n  a\n)\n  a\nend\nb = 1\n', 6],
])('a function of %s runs from its first line to its last', (file, text, end_line) => {
  expect(enclosingFunction(text, { file, line: 5 }, DEFAULT_SETTINGS)).toEqual({
    name: 'f',
    start_line: 2,
    end_line,
  });
});
