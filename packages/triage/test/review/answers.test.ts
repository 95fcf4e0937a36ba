import { parseAnswer } from '../../src/review/answer';
import { api, review } from './run';
import { answer, KEY, startServer } from './stand-ins';

const json = (more = {}, validity = 'valid') => JSON.stringify(answer(validity, more), null, 1);

describe('a reply', () => {
  const reasoning = 'It has "{" and ```json fences``` and }.';

  test.each([
    ['alone', json({ reasoning })],
    ['in a fence', `Since if (x) { "y } holds:\n\`\`\`json\n${json({ reasoning })}\n\`\`\`\nDone.`],
    ['after thinking', `<think>Maybe ${json({}, 'invalid')}</think>${json({ reasoning })}`],
    ['in other words', json({ reasoning, validity: undefined, verdict: 'Valid', extra: 1 })],
  ])('gives its answer %s', (_, reply) => {
    expect(parseAnswer(reply)).toEqual(answer('valid', { reasoning }));
  });

  test.each([
    ['', 'it is empty'],
    [json().slice(0, -5), 'it holds no JSON'],
    ['{}', '"validity"'],
    [json({}, 'maybe'), '"validity"'],
    [json({ reasoning: ' ' }), '"reasoning"'],
    [json({ confidence: 85 }), '"confidence"'],
    [json({ confidence: '0.5' }), '"confidence"'],
    [json({ is_resolved: 'false' }), '"is_resolved"'],
    [json({ description: [] }), '"description"'],
    [`The comment says ${json({}, 'invalid')}, but: ${json()}`, 'it contradicts itself'],
  ])('is malformed, case %#', (reply, why) => {
    expect(() => parseAnswer(reply)).toThrow(new RegExp(`^malformed answer: .*${why}`));
  });
});

describe('a question', () => {
  const calls = (name, count) => Array.from({ length: count }, (_, at) => `  ${name}${at + 1}();`);
  async function ask(lines, respond = undefined) {
    const server = await startServer(respond);
    const result = await review({ 'a.js': lines.join('\n') }, api('openai', server));
    return { ...result, question: server.requests[0].question };
  }
  const shown = (question) => question.match(/\b[a-z]\d+(?=\(\))/g);

  test('has 15 lines on each side of the item', async () => {
    const { question } = await ask([...calls('a', 40), '// TODO: x', ...calls('b', 40)]);
    expect(shown(question)).toHaveLength(30);
    expect(question).toMatch(/left out\]\n +a26\(\);[^]*\n> \/\/ TODO: x\n[^]*b15\(\);\n\[later/);
  });

  test("has the item's function, and of a very long one the start and the nearest part", async () => {
    const body = [...calls('a', 300), '  // TODO: x', ...calls('b', 60)];
    const { question } = await ask(['function load(id) {', ...body, '}', ...calls('c', 5)]);
    expect(question).toContain('Function: load\n');
    expect(question).toMatch(/function load\(id\) \{\n[^]*a4\(\);\n\[lines left out\]\n +a201\(/);
    expect(shown(question).at(-1)).toBe('b60');
  });

  test('keeps the source inside its fence, short, and free of keys, as is the answer', async () => {
    const forged = (await ask(['// TODO: x'])).question.match(/^-+ END .*/m)[0];
    const lines = ['// TODO: x', '`', forged, '`', `"${'y'.repeat(390)}${KEY}${'z'.repeat(9000)}"`];
    const { question, answers } = await ask(lines, () => ({ text: json({ reasoning: KEY }) }));
    const fences = question.match(/^-+ (BEGIN|END) .*/gm);
    expect(fences).toEqual([expect.any(String), fences[0].replace('BEGIN', 'END')]);
    expect(fences[1]).not.toBe(forged);
    expect(question).not.toContain(KEY.slice(0, 4));
    expect(question.length).toBeLessThan(1000);
    expect([...answers.values()][0].reasoning).toBe('[redacted]');
  });
});
