// MDN's browser compatibility data, from @mdn/browser-compat-data.
import { createRequire } from 'node:module';
import * as s from '../schema/describe.mjs';

const load = () => createRequire(import.meta.url)('@mdn/browser-compat-data');

const oneOrMore = (schema) => s.union(schema, s.array(schema));

const Flag = s.object({
  type: s.literals('preference', 'runtime_flag'),
  name: s.string,
  value_to_set: s.optional(s.string),
});

const Support = s.object({
  version_added: s.union(s.string, s.literal(false)),
  ...s.each(s.optional(s.string), 'version_removed version_last prefix alternative_name'),
  flags: s.optional(s.array(Flag)),
  partial_implementation: s.optional(s.literal(true)),
  ...s.each(s.optional(oneOrMore(s.string)), 'impl_url notes'),
});

const Features = s.tree(
  '__compat',
  s.object({
    ...s.each(s.optional(s.string), 'description mdn_url'),
    spec_url: s.optional(oneOrMore(s.string)),
    tags: s.optional(s.array(s.string)),
    source_file: s.string,
    support: s.record(oneOrMore(Support)),
    status: s.optional(s.object(s.each(s.boolean, 'experimental standard_track deprecated'))),
  }),
);

export const cssFeatures = {
  name: 'css-features',
  schema: Features,
  texts: () => [JSON.stringify(load().css)],
  faults: [
    ['types.color.rgb.__compat.support.safari', { version_added: 1 }],
    ['types.color.rgb', 'yes'],
  ],
};

/** The same, beside the browsers' releases, whose index is to be read as a bigint. */
export const cssFeaturesWithReleases = {
  name: 'css-features-with-releases',
  schema: s.object({
    browsers: s.record(s.object({ releases: s.record(s.object({ index: s.bigint })) })),
    css: Features,
  }),
  texts: () => [JSON.stringify({ browsers: load().browsers, css: load().css })],
  faults: [['browsers.chrome.releases.1.index', 1.5]],
};
