import { eg } from 'util-en-garde';
import { fromStrings } from 'util-en-garde/strings';

export const read = (codec, input) => fromStrings(codec).assertDecode(input);

export function issuesOf(codec, input) {
  const result = fromStrings(codec).safeDecode(input);
  if (result.success) throw new Error(`Accepted, as ${JSON.stringify(result.value)}`);
  return result.issues;
}

/** Each issue as its code and then its path. */
export const places = (issues) => issues.map(({ code, path }) => [code, ...path]);

export const faults = (codec, input) => places(issuesOf(codec, input));

/** What a codec makes of the text of one field, or the message of its one issue. */
export function field(codec, text) {
  const result = fromStrings(eg.object({ a: codec })).safeDecode({ a: text });
  return result.success
    ? result.value.a
    : { refused: result.issues.map((it) => it.message).join() };
}

export function formOf(...fields) {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  return form;
}
