import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** Nx's self-hosted remote cache, in memory, on loopback. */
export async function startCacheServer() {
  const stored = new Map<string, Buffer>();
  const server = createServer(async (request, response) => {
    if (request.method === 'PUT') stored.set(request.url, await buffer(request));
    const entry = stored.get(request.url);
    response.writeHead(entry ? 200 : 404).end(request.method === 'GET' ? entry : undefined);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    env: { NX_SELF_HOSTED_REMOTE_CACHE_SERVER: `http://127.0.0.1:${server.address().port}` },
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
