// A loopback server for both APIs, and programs that stand in for the two CLIs.
import { chmodSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { createFolder } from '@todo-check/test-support';

export const KEY = 'secret-key+for/tests';

export const answer = (validity = 'valid', more = {}) => ({
  validity,
  reasoning: `It is ${validity}.`,
  confidence: 0.9,
  is_resolved: validity === 'invalid',
  is_relevant: true,
  is_actionable: true,
  description: 'Do the work.',
  ...more,
});

/** Answers as the item's message says: `TODO: invalid thing` is invalid. */
export const byMessage = ({ message }) => ({
  text: message.includes('garbled')
    ? 'Looks invalid to me!'
    : JSON.stringify(answer(/invalid|uncertain/.exec(message)?.[0])),
});

const envelope = (url, text, stop) =>
  url.includes('/messages')
    ? {
        type: 'message',
        content: [
          { type: 'thinking', thinking: 'Hm.' },
          { type: 'text', text },
        ],
        stop_reason: stop ?? 'end_turn',
        usage: { input_tokens: 70, cache_read_input_tokens: 30, output_tokens: 20 },
      }
    : {
        choices: [{ message: { content: text, refusal: null }, finish_reason: stop ?? 'stop' }],
        usage: { prompt_tokens: 100, completion_tokens: 20 },
      };

const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/** `respond` gives `{text, stop}` for a reply, `{status, headers, body}`, `'drop'` or `'hang'`. */
export async function startServer(respond = byMessage) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    const body = JSON.parse(Buffer.concat(await incoming.toArray()).toString());
    const question = body.messages.at(-1).content;
    const message = /^Comment: \w+: (.*)$/m.exec(question)[1];
    const { url, headers } = incoming;
    const request = { url, headers, body, question, message, at: Date.now() };
    const reply = await respond(request, requests.push(request));
    if (reply === 'hang') return;
    if (reply === 'drop') return incoming.socket.destroy();
    const sent = reply.body ?? envelope(url, reply.text, reply.stop);
    outgoing.writeHead(reply.status ?? 200, { connection: 'close', ...reply.headers });
    outgoing.end(typeof sent === 'string' ? sent : JSON.stringify(sent));
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

/** A folder for PATH that holds one program, which records how it was run and then runs `script`. */
export function createAgent(name, script, folder = createFolder()) {
  folder.write({
    'agent.cjs': `
      const fs = require('node:fs');
      const run = { pid: process.pid, args: process.argv.slice(2), env: process.env };
      Object.assign(run, { cwd: process.cwd(), files: fs.readdirSync('.') });
      run.input = fs.readFileSync(0, 'utf8');
      fs.writeFileSync(__dirname + '/run-' + process.pid, JSON.stringify(run));
      const print = (...values) => values.forEach((value) => console.log(JSON.stringify(value)));
      const text = ${JSON.stringify(JSON.stringify(answer('invalid')))};
      ${script}`,
    [name]: `#!/bin/sh\nexec '${process.execPath}' '${folder.path('agent.cjs')}' "$@"\n`,
    [`${name}.cmd`]: `@"${process.execPath}" "%~dp0agent.cjs" %*\r\n`,
  });
  chmodSync(folder.path(name), 0o755);
  return {
    dir: folder.dir,
    runs: () =>
      readdirSync(folder.dir)
        .filter((file) => file.startsWith('run-'))
        .map((file) => JSON.parse(folder.read(file))),
  };
}
