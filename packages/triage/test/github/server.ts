import { createServer } from 'node:http';

export const TOKEN = 'ghp_secret0123456789';

/**
 * GitHub's issue endpoints on loopback, with two issues to a page. `intercept` may answer a request
 * itself with `[status, body, headers]`, and is given a function that gives the usual answer.
 */
export async function startGitHub(issues = []) {
  const github = {
    issues,
    requests: [],
    intercept: undefined,
    url: '',
    env: {},
    posts: () => github.requests.filter(({ method }) => method === 'POST'),
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };

  function answer({ method, url, headers, body }) {
    if (headers.authorization !== `Bearer ${TOKEN}`) return [401, { message: 'Bad credentials' }];
    const { pathname, searchParams } = new URL(url, github.url);
    const [, repository, number] = /^\/repos\/(\w+\/\w+)\/issues(?:\/(\d+))?$/.exec(pathname) ?? [];
    const own = issues.filter((issue) => (issue.repository ?? 'acme/app') === repository);
    if (method === 'POST') {
      const next = issues.length + 1;
      const html_url = `https://github.com/${repository}/issues/${next}`;
      issues.push({ ...body, number: next, state: 'open', html_url });
      return [201, issues.at(-1)];
    }
    if (number !== undefined) {
      const issue = own.find((each) => each.number === Number(number));
      return issue ? [200, issue] : [404, { message: 'Not Found' }];
    }
    const listed = own.filter(
      ({ state }) => searchParams.get('state') === 'all' || state === 'open',
    );
    const page = Number(searchParams.get('page') ?? 1);
    searchParams.set('page', String(page + 1));
    const link = `<${github.url}${pathname}?${searchParams}>; rel="next"`;
    return [200, listed.slice(2 * page - 2, 2 * page), 2 * page < listed.length ? { link } : {}];
  }

  const server = createServer(async (incoming, response) => {
    const text = Buffer.concat(await incoming.toArray()).toString();
    const { method, url, headers } = incoming;
    const request = { method, url, headers, body: text && JSON.parse(text), at: Date.now() };
    github.requests.push(request);
    const usual = () => answer(request);
    const [status, body, extra] = (await github.intercept?.(request, usual)) ?? usual();
    response.writeHead(status, { 'content-type': 'application/json', ...extra });
    response.end(JSON.stringify(body));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  github.url = `http://127.0.0.1:${server.address().port}`;
  github.env = { GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKEN };
  return github;
}

/** A clock that passes time without waiting. */
export function createClock() {
  const clock = {
    time: 0,
    sleeps: [],
    now: () => clock.time,
    sleep: async (milliseconds) => {
      clock.sleeps.push(milliseconds);
      clock.time += milliseconds;
    },
  };
  return clock;
}
