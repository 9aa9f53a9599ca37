import { expect } from 'vitest';

/** A line from each part of the job. The examples' own test holds its whole output. */
export function expectMainJobOutput(output: string): void {
  expect(output).toContain('octokit-fixture-org/hello-world: 42 stars, since 2017');
  expect(output).toContain('"closed_at":"2024-05-01T12:00:00.000Z"}');
  expect(output).toContain('found: Sesame seeds split without a pop!');
  expect(output).toContain('id: 1000n');
  expect(output).toContain('404 /repos/octokit-fixture-org/missing: Not Found');
  expect(output).toContain('Repository has 4 issues in the 200 response from http://server/');
  expect(output).toMatch(/stargazers_count: expected safe integer, received string.*\n$/);
}

/** What fixtures/tour/tour.cjs reports, wherever it runs. */
export const tourReport = {
  decodedYear: 2024,
  encoded: { id: '7', placed: '2024-05-01T12:00:00.000Z', lines: [{ kind: 'fee', cents: 5 }] },
  refusal: 'Order has 1 issue\n  lines[0].cents: expected safe integer, received string',
  accepted: 1000,
  tooDeep: 'too_deep',
  sharesIoTs: true,
  exactJson: '{"id":9007199254740994}',
  requiredKeys: ['id', 'placed', 'lines'],
  query: 'id=7&placed=2024-05-01T00%3A00%3A00.000Z&lines.0.kind=fee&lines.0.cents=5',
  guardRefusal: '[1]: expected string, received number',
  responseYear: 2024,
  sharesErrorClass: true,
};

/** What fixtures/tour/mixed.mjs reports. */
export const oneCopyReport = {
  core: true,
  json: true,
  jsonSchema: true,
  strings: true,
  guards: true,
  http: true,
  ioTs: true,
};
