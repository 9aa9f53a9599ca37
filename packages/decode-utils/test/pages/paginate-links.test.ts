import { paginateLinks } from 'decode-utils';
import { eg } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { byteClients } from '../fixtures/clients.js';
import { collect, outcomeOf, watchReports } from '../fixtures/outcomes.js';
import { serve } from '../fixtures/server.js';

const ORIGIN = 'https://api.test';
const FIRST = `${ORIGIN}/v1/items?page=1`;

/** The first page has this header. Nothing is fetched: the pages are made here. */
async function follow(link) {
  const urls = [];
  const fetchPage = (url) =>
    Response.json([urls.push(url)], { headers: urls.length === 1 ? { link } : {} });
  return { ...(await outcomeOf(paginateLinks(eg.number, FIRST, fetchPage))), next: urls[1] };
}

it.each([
  [`<${ORIGIN}/p>; rel="prev", <${ORIGIN}/n>; rel="next", <${ORIGIN}/l>; rel="last"`, '/n'],
  ['</n?ids=1,2;3>;rel=next', '/n?ids=1,2;3'],
  ['</x>; title="a, </y>; rel=next"; rel=prev, </n>; title="\\", \\\\"; rel=next', '/n'],
  ['</n>; REL = "Last  NEXT"', '/n'],
  [', </n> ; crossorigin ; rel=next ;, ', '/n'],
  ['<?page=2>; rel=next', '/v1/items?page=2'],
  ['<../v2/items>; rel=next', '/v2/items'],
  ['<//API.test:443/n>; rel=next', '/n'],
  ['nonsense, </n>; rel=next', '/n'],
  ['</x>; rel=next; anchor="/other", </n>; rel=next', '/n'],
  ['</x>; rel=prev; rel=next', undefined],
  ['</x>; rel="next-archive"; title=next, </y>; rev=next', undefined],
  ['', undefined],
])('reads the header %s', async (link, path) => {
  const items = path ? [1, 2] : [1];
  expect(await follow(link)).toEqual({ items, error: undefined, next: path && ORIGIN + path });
});

const BAD = { name: 'LinkError', status: 200 };
const REPEATED = { name: 'BodyError', reason: 'repeated_page' };

it.each([
  ['<https://other.test/n?token=secret>; rel=next', BAD],
  ['<//other.test/n>; rel=next', BAD],
  ['<\\\\other.test/n>; rel=next', BAD],
  ['<https://api.test@other.test/n>; rel=next', BAD],
  ['<http://api.test/n>; rel=next', BAD],
  ['<https://api.test:8443/n>; rel=next', BAD],
  ['<blob:https://api.test/n>; rel=next', BAD],
  ['<https://>; rel=next', BAD],
  ['https://api.test/n; rel="next"', BAD],
  ['</n>; rel="next', BAD],
  ['</p>; rel="prev"; </n>; rel="next"', BAD],
  ['</p>; rel=prev </n>; rel=next', BAD],
  [`<${FIRST}>; rel=next`, REPEATED],
  ['<#more>; rel=next', REPEATED],
])('gives the page, and then refuses %s', async (link, error) => {
  const outcome = await follow(link);
  expect(outcome).toMatchObject({ items: [1], next: undefined, error });
  expect(outcome.error.message).not.toContain('secret');
});

const serveLinked = () =>
  serve((response, { url }) => {
    if (url === '/people') return response.writeHead(302, { location: '/moved/1' }).end();
    const link = url === '/moved/1' ? ['<9>; rel="last"', '<2>; rel="next"'] : [];
    response.writeHead(url.startsWith('/moved/') ? 200 : 404, { link });
    return response.end(`[900719925474099${url.at(-1)}]`);
  });

it.each(['fetch', 'ky', 'got', 'node-fetch 2', 'axios http arraybuffer'])(
  'reads several headers, relative to where a redirect led, with %s',
  async (client) => {
    const items = paginateLinks(eg.bigint, new URL(await serveLinked()), byteClients[client]);
    expect(await collect(items)).toEqual([9007199254740991n, 9007199254740992n]);
  },
);

it('fetches a page only when it is wanted', async () => {
  const urls = [];
  const items = paginateLinks(eg.number, FIRST, (url) =>
    Response.json([1, 2], { headers: { link: `<?page=${urls.push(url) + 1}>; rel=next` } }),
  );
  expect(urls).toEqual([]);
  for await (const item of items) if (item === 2) break;
  expect(urls).toEqual([FIRST]);
});

describe('a body', () => {
  const read = (body, options, status = 200) =>
    outcomeOf(paginateLinks(eg.number, FIRST, () => new Response(body, { status }), options));

  it('may hold the list under a key, or be a 204', async () => {
    expect(await read('{"total":1,"runs":[1]}', { items: 'runs' })).toEqual({ items: [1] });
    expect(await read(null, {}, 204)).toEqual({ items: [] });
  });

  it.each([
    ['{"runs":[1]}', {}, []],
    ['{"runs":[1]}', { items: 'jobs' }, ['jobs']],
    ['{"runs":[1,"x"]}', { items: 'runs' }, ['runs', 1]],
    ['', {}, []],
  ])('of %j is refused and reported', async (body, options, path) => {
    const reports = watchReports();
    const { error } = await read(body, options);
    expect(error.issues).toMatchObject([{ path }]);
    expect(reports).toEqual([error]);
  });

  it('has the limits and statuses of decode', async () => {
    expect((await read('[1,2]', { maxBytes: 2 })).error.reason).toBe('too_large');
    expect((await read('[]', {}, 403)).error.name).toBe('HttpError');
  });
});

it('needs an absolute URL outside a browser', () => {
  expect(() => paginateLinks(eg.number, '/items', fetch)).toThrow('absolute URL');
});
