import { CORE_SCHEMA, loadAll, mergeTag, YAMLException } from 'js-yaml';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from './input-error.js';

/** `JSON.parse` does not always say where, so a second parser finds the place. */
function explainJson(text: string): void {
  visit(
    text,
    {
      onError(code, offset, length) {
        const before = text.slice(0, offset);
        const name = printParseErrorCode(code);
        const isCutOff =
          offset + (name.startsWith('UnexpectedEnd') ? length : 0) >= text.trimEnd().length;
        if (isCutOff) throw new InputError('The JSON is cut off', text.trimEnd());
        if (/[}\]]/.test(text[offset]) && before.trimEnd().endsWith(',')) {
          throw new InputError(
            'JSON does not allow a trailing comma',
            before.trimEnd().slice(0, -1),
          );
        }
        if (name === 'InvalidCommentToken')
          throw new InputError('JSON does not allow comments', before);
        const cause =
          name === 'InvalidSymbol'
            ? `unexpected ${JSON.stringify(text.slice(offset, offset + Math.min(length, 20)))}`
            : name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
        throw new InputError(`The text is not valid JSON: ${cause}`, before);
      },
    },
    { disallowComments: true },
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    explainJson(text);
    throw error;
  }
}

function parseYaml(text: string): unknown[] {
  try {
    // YAML 1.2, as OpenAPI asks: `no` and `2024-01-31` are strings.
    return loadAll(text, {
      schema: CORE_SCHEMA.withTags(mergeTag),
      maxDepth: 500,
      maxTotalMergeKeys: 1e6,
    });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const before = text.slice(0, error.mark?.position ?? 0);
    throw new InputError(`The text is not valid YAML: ${error.reason}`, before);
  }
}

/** Reads JSON or YAML: by the file's extension, or else by how the text begins. */
export function parseDocument(text: string, fileName: string): unknown {
  if (/^\s*<(?!<)/.test(text))
    throw new InputError('The text is HTML or XML, not JSON or YAML', '');
  const looksLikeJson = /^\s*(\{\s*["}]|\[)/.test(text) && !/\.ya?ml$/i.test(fileName);
  if (text.trim() && (looksLikeJson || /\.json$/i.test(fileName))) return parseJson(text);
  const documents = parseYaml(text).filter((document) => document !== null);
  if (documents.length === 1) return documents[0];
  if (documents.length === 0) throw new InputError('The text is empty', '');
  const second = /\S[^]*?[\r\n](?=---)/.exec(text);
  const before = text.slice(0, second ? second.index + second[0].length : 0);
  throw new InputError(`The YAML holds ${documents.length} documents, and one is expected`, before);
}
