import { quote } from '../../issues/text.js';
import { draft07 } from './draft-07.js';
import { openApi30 } from './openapi-3.0.js';
import { COMPONENTS, type Target } from './target.js';

const TARGETS: Readonly<Record<string, Target>> = {
  'draft-2020-12': { home: '#/$defs/', dialect: 'https://json-schema.org/draft/2020-12/schema' },
  'draft-07': draft07,
  'openapi-3.0': openApi30,
  'openapi-3.1': { home: COMPONENTS },
};

export function targetNamed(name: string): Target {
  if (Object.hasOwn(TARGETS, name)) return TARGETS[name];
  const known = Object.keys(TARGETS).join(', ');
  throw new TypeError(`Unknown JSON Schema target ${quote(String(name))}. Use one of ${known}`);
}
