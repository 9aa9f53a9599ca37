import axios from 'axios';
import { ApiError, HttpError, paginate } from 'decode-utils';
import { eg } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { collect, failureOf, watchReports } from '../fixtures/outcomes.js';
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
