import { parse } from 'leasot';
import { Bench } from 'tinybench';
import { createScanner, DEFAULT_SETTINGS } from '../packages/scanner/src';
import type { Row } from './measure';

/** By file name: some lines with comments and strings, and the form of a line with an item. */
const SAMPLES: Readonly<Record<string, readonly [code: string, comment: string]>> = {
  'a.ts': [
    '/** Adds. */\nconst add = (a: number) => `${a / 2}` + "x".replace(/"/g, \'\');\n',
    '// $',
  ],
  'a.cpp': [
    '/* Adds. */\nstd::string add(int a) { return R"(x)" + f("%d\\n", a, \'c\'); }\n',
    '// $',
  ],
  'a.cs': ['/// Adds.\npublic string Add(int a) => $"{a} items" + @"C:\\x" + \'c\';\n', '// $'],
  'a.go': [
    '// Add adds.\nfunc Add(a int) string { return fmt.Sprintf("%d", a) + `raw` }\n',
    '// $',
  ],
  'a.java': [
    '/** Adds. */\nString add(int a) { return String.format("%d\\n", a) + \'c\'; }\n',
    '// $',
  ],
  'a.rs': ['/// Adds.\nfn add<\'a>(a: &\'a str) -> String { format!("{a}") + r#"raw"# }\n', '// $'],
  'a.py': ['def add(a):\n    """Adds."""\n    return f"{a} items" + \'x\'  # both\n', '# $'],
  'a.rb': ['# Adds.\ndef add(a)\n  "#{a} items".sub(/x/, \'y\') + %w[a b].join\nend\n', '# $'],
  'a.sh': ['# Adds.\nadd() {\n  echo "${1#x} $(date +%s)" | sed \'s/a/b/\'\n}\n', '# $'],
  'a.yaml': ['# A job.\n- name: "build it"\n  run: |\n    make all\n  tags: [a, b]\n', '# $'],
  'a.css': [
    '/* A card. */\n.card { color: #123; background: url("a.png"); margin: 0 }\n',
    '/* $ */',
  ],
  'a.html': [
    '<!-- A card. -->\n<div class="card"><a href="/a">Read more</a></div>\n',
    '<!-- $ -->',
  ],
};

const SIZE = 100_000;

/** The one item is on the last line, so that the whole file has to be lexed. */
export async function benchmarkLexer(): Promise<Row[]> {
  const scanner = createScanner(DEFAULT_SETTINGS);
  const rows: Row[] = [];
  for (const [filename, [code, comment]] of Object.entries(SAMPLES)) {
    const text = `${code.repeat(SIZE / code.length)}${comment.replace('$', 'TODO: last')}\n`;
    const bytes = Buffer.from(text);
    const extension = filename.slice(1);
    if (scanner.scan(bytes, filename).items.length !== 1) throw new Error(`no item in ${filename}`);
    const tasks = await new Bench({ time: 200, iterations: 3, warmupIterations: 3, throws: true })
      .add('ours', () => scanner.scan(bytes, filename))
      .add('leasot', () => parse(text, { extension, filename }), { async: true })
      .run();
    const [ours = NaN, peer = NaN] = tasks.map(({ result }) =>
      result.state === 'completed' ? result.latency.p50 : NaN,
    );
    const speed = (time: number): string => `${(bytes.length / time / 1000).toPrecision(3)} MB/s`;
    rows.push({
      work: `Lexing ${extension}`,
      ours: speed(ours),
      peer: `${speed(peer)}, leasot`,
      ratio: ours / peer,
    });
  }
  return rows;
}
