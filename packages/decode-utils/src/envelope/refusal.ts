import { eg, type t } from 'util-en-garde';
import { plainValue } from '../body/content.js';
import { ApiError } from '../errors/api-error.js';
import type { Content, Reply } from '../replies/types.js';

/** The `success` field of every envelope codec, and the mark by which one is known. */
export const Success = /* @__PURE__ */ eg.literal(true);

interface Structure {
  readonly _tag?: string;
  readonly props?: t.Props;
  readonly type?: unknown;
  readonly types?: readonly unknown[];
}

/**
 * Whether a schema is `resultOf(...)`, or is built around one. For any other,
 * `success: false` is data like the rest.
 */
export function isEnvelope(schema: unknown): boolean {
  const codec = schema as Structure;
  switch (codec._tag) {
    case 'InterfaceType':
      return codec.props?.success === Success;
    case 'IntersectionType':
      return codec.types?.some(isEnvelope) ?? false;
    case 'UnionType': {
      // A member of another kind may be there to take the failed envelope.
      const members = codec.types?.filter((member) => !isNullish(member as Structure)) ?? [];
      return members.length > 0 && members.every(isEnvelope);
    }
    case 'ExactType':
    case 'ReadonlyType':
    case 'RefinementType':
    case 'LazyType':
    case 'RecursiveType':
      return isEnvelope(codec.type);
    default:
      return false;
  }
}

function isNullish({ _tag }: Structure): boolean {
  return _tag === 'NullType' || _tag === 'UndefinedType' || _tag === 'VoidType';
}

/** Throws the API's own error if the envelope says `success: false`. */
export function requireSuccess(content: Content, reply: Reply): void {
  // Spares a successful body a second parse. The key's letters could be written as escapes.
  if ('text' in content && !/"success"\s*:\s*false|\\u00[67]/.test(content.text)) return;
  const body = Object(plainValue(content));
  if (body.success === false) throw new ApiError(reply, body);
}
