import axios from 'axios';
import { ApiError, HttpError, paginate } from 'decode-utils';
import { eg } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { collect, failureOf, outcomeOf, watchReports } from '../fixtures/outcomes.js';
import { fetchBody, serve } from '../fixtures/server.js';

/** Serves pages, each `[result, result_info]`, in turn. The last one repeats for ever. */
async function serveList(...pages) {
  const queries = [];
  const url = await serve((response) => {
    const [result, result_info] = pages[Math.min(queries.length, pages.length) - 1];
    response.end(JSON.stringify({ success: true, result, result_info }));
  });
  const fetchPage = (query) => {
    queries.push(query);
    return fetch(`${url}?${new URLSearchParams(query).toString()}`);
  };
  return { queries, fetchPage };
}

describe('a list', () => {
  const byPage = [{}, { page: 2 }, { page: 3 }];
  const byCursor = [{}, { cursor: 'a' }, { cursor: 'b' }];

  // prettier-ignore
  it.each([
    ['without result_info', [{}], [[[1, 2]]]],
    ['with a null result_info', [{}], [[[1, 2], null]]],
    ['by cursor, through an empty page', byCursor, [[[1], { cursor: 'a' }], [[], { cursor: 'b' }], [[2], { cursor: '' }]]],
    ['by cursor, through a null result', byCursor, [[null, { cursor: 'a' }], [[1], { cursor: 'b' }], [[2], { count: 1 }]]],
    ['by cursors.after', byCursor, [[[1], { cursors: { after: 'a' } }], [[2], { cursor: '', cursors: { after: 'b' } }], [[], { cursors: { before: 'b' } }]]],
    ['by cursor rather than totals', byCursor.slice(0, 2), [[[1], { cursor: 'a', total_pages: 1 }], [[2], { total_pages: 9 }]]],
    ['whose first cursor is empty', [{}], [[[1, 2], { cursor: '' }]]],
    ['whose first cursor is null', [{}], [[[1, 2], { cursor: null }]]],
    ['whose first cursors are none', [{}], [[[1, 2], { cursors: {} }]]],
    ['by total_pages, through an empty page', byPage, [[[1], { page: 1, total_pages: 3 }], [[], { page: 2, total_pages: 3 }], [[2], { page: 3, total_pages: 3 }]]],
    ['by total_count when total_pages is 0', byPage.slice(0, 2), [[[1], { total_pages: 0, total_count: 2 }], [[2], { total_pages: 0, total_count: 2 }]]],
    ['whose total_count is too high', byPage.slice(0, 2), [[[1, 2], { total_count: 9 }], [[], { total_count: 9 }]]],
    ['whose totals are 0', byPage, [[[1], { total_pages: 0, total_count: 0 }], [[2], { total_pages: 0, total_count: 0 }], [[], {}]]],
    ['until a null result', byPage, [[[1], { page: 1 }], [[2], { page: 2 }], [null, { page: 3 }]]],
    ['that starts at a later page', [{}, { page: 5 }], [[[1], { page: 4, total_pages: 5 }], [[2], { page: 5, total_pages: 5 }]]],
    ['by next_page_token', [{}, { page_token: 'a' }], [[[1], { next_page_token: 'a' }], [[2], { page_token: 'a' }]]],
    ['whose first token is empty', [{}], [[[1, 2], { per_page: 2, next_page_token: '' }]]],
    ['in result.items', byPage, [[{ items: [1] }, { page: 1 }], [{ items: [2] }, { page: 2 }], [{}, { page: 3 }]]],
    ['in result.instances', [{}, { page_token: 'a' }], [[{ instances: [1] }, { next_page_token: 'a' }], [{ instances: [2] }, {}]]],
    ['whose token is inside result', [{}, { page_token: 'a' }], [[{ items: [1], next_page_token: 'a' }], [{ items: [2] }]]],
    ['that fits on one short page', byPage.slice(0, 2), [[[1, 2], { count: 2, per_page: 20 }]]],
    ['whose server caps the page size', byPage, [[[1], { per_page: 20 }], [[2], { per_page: 20 }], [[], { per_page: 20 }]]],
    ['whose server repeats its short last page', byPage, [[[1], { per_page: 5 }], [[2], { per_page: 5 }]]],
    ['whose counts are strings', byPage.slice(0, 2), [[[1], { page: '1', total_pages: '2' }], [[2], { page: '2', total_pages: '2' }]]],
    ['whose cursor is a number', [{}, { cursor: '7' }], [[[1], { cursor: 7 }], [[2], { cursor: 0 }]]],
    ['whose totals are -1', byPage, [[[1], { page: 1, total_pages: -1 }], [[2], { page: 2, total_pages: -1 }], [[], {}]]],
    ['with page numbers beside an empty cursor', byPage.slice(0, 2), [[[1], { cursor: '', page: 1, total_pages: 2 }], [[2], { cursor: '', page: 2, total_pages: 2 }]]],
    ['with an empty cursor and a page number that means nothing', byPage.slice(0, 2), [[[1, 2], { cursor: '', page: 1 }]]],
    ['whose total_pages is too low for its total_count', byPage.slice(0, 2), [[[1], { per_page: 1, total_pages: 1, total_count: 2 }], [[2], { per_page: 1, total_pages: 2, total_count: 2 }]]],
    ['whose total_pages is too low, and that has no per_page', byPage, [[[1], { total_pages: 2, total_count: 3 }], [[2], { total_pages: 2, total_count: 3 }], [[], {}]]],
    ['whose total_count is too low', byPage.slice(0, 2), [[[1, 2], { total_count: 1 }], [[], { total_count: 1 }]]],
    ['that tells its totals only once', byPage, [[[1], { total_pages: 3 }], [[2]], [[]]]],
    ['that counts from 0', [{}, { page: 1 }], [[[1], { page: 0, total_pages: 2 }], [[2], { page: 1, total_pages: 2 }]]],
    ['that counts from 0 without totals', [{}, { page: 1 }, { page: 2 }], [[[1], { page: 0 }], [[2], { page: 1 }], [[], { page: 2 }]]],
    ['that says 0 when no page was given', [{}, { page: 1 }, { page: 2 }], [[[1], { page: 0, total_pages: 2 }], [[1], { page: 1, total_pages: 2 }], [[2], { page: 2, total_pages: 2 }]]],
    ['whose counts are all 0', [{}, { page: 1 }, { page: 2 }], [[[1, 2], { page: 0, per_page: 0, count: 0, total_count: 0 }]]],
    ['whose per_page is -1', byPage.slice(0, 2), [[[1, 2], { per_page: -1 }]]],
    ['whose result_info is an array', byPage.slice(0, 2), [[[1, 2], []]]],
    ['whose counts cannot be read', byPage.slice(0, 2), [[[1, 2], { page: 'x', total_pages: {} }]]],
  ])('%s is read to its end, and no further', async (_, expected, pages) => {
    const { queries, fetchPage } = await serveList(...pages);
    expect(await collect(paginate(eg.number, fetchPage))).toEqual([1, 2]);
    expect(queries).toEqual(expected);
  });

  // prettier-ignore
  it.each([
    ['repeats a cursor', [[[1], { cursor: 'a' }]]],
    ['comes back to a cursor', [[[1], { cursor: 'a' }], [[], { cursor: 'b' }], [[1], { cursor: 'a' }]]],
    ['stays on page 1', [[[1], { page: 1, total_pages: 5 }]]],
    ['sends the same page with no number', [[[1], { total_count: 5 }]]],
    ['echoes the number over the same page', [[[1], { page: 1 }], [[1], { page: 2 }]]],
    ['sends the same page with no result_info', [[[1], { count: 1 }], [[1]]]],
    ['sends the same full page with no number', [[[1], { per_page: 1 }]]],
    ['sends the same short page, and a total above it', [[[1], { per_page: 9, total_count: 5 }]]],
  ])('that %s is an error, and no item comes twice', async (_, pages) => {
    const { fetchPage } = await serveList(...pages);
    const items = [];
    const error = await failureOf(collect(paginate(eg.number, fetchPage), items));
    expect(error).toMatchObject({ name: 'BodyError', reason: 'repeated_page', status: 200 });
    expect(items).toEqual([1]);
  });
});

it('does not take pages for repeats that only decode alike', async () => {
  const { fetchPage } = await serveList([[{ id: 1 }], {}], [[{ id: 2 }], {}], [[], {}]);
  expect(await collect(paginate(eg.exact(eg.object({})), fetchPage))).toEqual([{}, {}]);
});

it('keeps ids exact, and apart', async () => {
  const results = ['9007199254740992', '9007199254740993', ''];
  const fetchPage = ({ page = 1 }) =>
    fetchBody(`{"success":true,"result":[${results[page - 1]}],"result_info":{}}`);
  expect(await collect(paginate(eg.bigint, fetchPage))).toEqual([2n ** 53n, 2n ** 53n + 1n]);
});

it('fetches a page only when it is wanted, and none after a break', async () => {
  const { queries, fetchPage } = await serveList([[1, 2], { cursor: 'a' }]);
  const items = paginate(eg.number, fetchPage);
  expect(queries).toEqual([]);
  for await (const item of items) if (item === 2) break;
  expect(await items.next()).toEqual({ done: true, value: undefined });
  expect(queries).toEqual([{}]);
});

it('works with axios and a Standard Schema, and sees a query that is not sent', async () => {
  const url = await serve((response, request) => {
    const page = Number(new URL(request.url, url).searchParams.get('page') ?? 1);
    response.end(
      JSON.stringify({ success: true, result: [page], result_info: { total_count: 3 } }),
    );
  });
  const items = paginate(z.number(), (params) => axios.get(url, { params }));
  expect(await collect(items)).toEqual([1, 2, 3]);
  const forgetful = paginate(z.number(), () => axios.get(url));
  expect((await failureOf(collect(forgetful))).message).toContain(
    'Does the query reach the server?',
  );
});

it('throws, and reports, as decode does', async () => {
  const reports = watchReports();
  const errorFor = (body, status) =>
    failureOf(collect(paginate(eg.number, () => fetchBody(body, status))));
  expect(await errorFor({ success: false, result: null }, 200)).toBeInstanceOf(ApiError);
  expect(await errorFor({ success: false, result: null }, 403)).toBeInstanceOf(ApiError);
  expect(await errorFor('', 500)).toBeInstanceOf(HttpError);
  const drift = await errorFor({ success: true, result: [1, 'x'] }, 200);
  expect(drift.issues).toMatchObject([{ path: ['result', 1] }]);
  expect(reports).toEqual([drift]);
});

it('stops at a later page that has no result_info', async () => {
  const { queries, fetchPage } = await serveList([[1], { page: 1 }], [[2], undefined]);
  expect(await collect(paginate(eg.number, fetchPage))).toEqual([1, 2]);
  expect(queries).toEqual([{}, { page: 2 }]);
});

describe('items', () => {
  const list = async (result, items) =>
    outcomeOf(paginate(eg.number, (await serveList([result])).fetchPage, { items }));

  it.each([
    [{ buckets: [1, 2], other: [3] }, [1, 2]],
    [{ buckets: null }, []],
    [{ count: 0 }, []],
    [null, []],
    [[], []],
  ])('finds the list in %j', async (result, items) => {
    expect(await list(result, 'buckets')).toEqual({ items, error: undefined });
  });

  it.each([
    ['bucket', ['result', 'bucket']],
    [undefined, ['result']],
  ])('as %s does not turn a list into an empty one', async (key, path) => {
    expect((await list({ buckets: [1] }, key)).error.issues).toMatchObject([{ path }]);
  });

  it('is in the path of an issue', async () => {
    const { error } = await list({ buckets: [1, 'x'] }, 'buckets');
    expect(error.issues).toMatchObject([{ path: ['result', 'buckets', 1] }]);
  });
});

describe('by', () => {
  it('as "cursor" never asks for a page number', async () => {
    const { queries, fetchPage } = await serveList([[1], { per_page: 1 }]);
    expect(await collect(paginate(eg.number, fetchPage, { by: 'cursor' }))).toEqual([1]);
    expect(queries).toEqual([{}]);
    const error = await failureOf(collect(paginate(eg.number, fetchPage)));
    expect(error.message).toContain("pass by: 'cursor'");
  });

  it.each([undefined, { cursor: 'a' }, { cursor: '' }])(
    'as "page" goes on past %j',
    async (info) => {
      const { queries, fetchPage } = await serveList([[1], info], [[2], info], [[], info]);
      expect(await collect(paginate(eg.number, fetchPage, { by: 'page' }))).toEqual([1, 2]);
      expect(queries).toEqual([{}, { page: 2 }, { page: 3 }]);
    },
  );

  it('takes nothing else', () => {
    expect(() => paginate(eg.number, fetch, { by: 'offset' })).toThrow("'page' or 'cursor'");
  });
});

it.each([
  ['comes twice', 'a', { reason: 'repeated_page' }],
  ['cannot be sent back', { id: 1 }, { issues: [{ path: ['result_info', 'cursor'] }] }],
  ['was rounded', 2 ** 60, { issues: [{ path: ['result_info', 'cursor'] }] }],
])('gives the new items of a page whose cursor %s, and then throws', async (_, cursor, error) => {
  const { fetchPage } = await serveList([[1], { cursor: 'a' }], [[2], { cursor }]);
  expect(await outcomeOf(paginate(eg.number, fetchPage))).toMatchObject({ items: [1, 2], error });
});
