import type { Document } from '../document/document.js';
import { Kind } from '../document/kinds.js';
import type { Body, Operation, Response } from '../document/operations.js';
import type { Place } from '../document/place.js';
import { distinctWarnings, type Warning } from '../document/warning.js';
import type { GenerateOptions } from '../options.js';
import { Builder } from './builder.js';
import { type Described, kindsOfNodes, Node } from './node.js';
import { settle } from './settle.js';
import { separateDirections } from './versions.js';

export interface NamedNode extends Described {
  readonly place: Place;
  readonly node: Node;
}

export interface OperationNodes {
  readonly operation: Operation;
  readonly request: Node | undefined;
  readonly responses: readonly (Response & { readonly node: Node })[];
}

/** What a module has to hold, with every question of meaning settled. */
export interface Model {
  readonly named: readonly NamedNode[];
  readonly operations: readonly OperationNodes[];
  readonly warnings: Warning[];
}

export interface Selection {
  readonly named: readonly Place[];
  readonly operations: readonly Operation[];
}

const WITHOUT_BODY = ['204', '205', '304'];

/** A node that no other shares, for a body in any of its media types. */
function bodyNode(body: Body, document: Document, builder: Builder): Node {
  const members = body.schemas.map((place) => builder.nodeFor([document.schemas.at(place)]));
  const kinds = kindsOfNodes(members);
  const node =
    members.length > 0
      ? new Node(body.pointer, kinds, { type: 'union', members })
      : new Node(body.pointer, Kind.Any);
  node.warnings.push(...body.warnings);
  return node;
}

function operationNodes(
  operation: Operation,
  document: Document,
  builder: Builder,
): OperationNodes {
  const responses = operation.responses.map((response) => {
    const isEmpty = operation.method === 'head' || WITHOUT_BODY.includes(response.status);
    const node = isEmpty
      ? new Node(response.pointer, 0, { type: 'undefined' })
      : bodyNode(response, document, builder);
    return { ...response, node };
  });
  const request = operation.request && bodyNode(operation.request, document, builder);
  return { operation, request, responses };
}

export function modelOf(document: Document, selection: Selection, options: GenerateOptions): Model {
  const builder = new Builder(document, options);
  for (const place of selection.named) builder.nodeFor([document.schemas.at(place)]);
  const operations = selection.operations.map((one) => operationNodes(one, document, builder));
  builder.finish();

  const named = document.named.flatMap((place) => {
    const schema = document.schemas.at(place);
    if (!builder.reached.has(schema)) return [];
    const { description, isDeprecated } = schema;
    return { place, node: builder.nodeFor([schema]), description, isDeprecated };
  });
  const requests = operations.flatMap(({ request }) => request ?? []);
  const responses = operations.flatMap((operation) => operation.responses);
  const roots = [...[...named, ...responses].map(({ node }) => node), ...requests];
  separateDirections(roots, requests);
  const nodes = [...builder.nodes.values(), ...settle(roots)];
  const sources = [document, ...nodes, ...selection.operations];
  return { named, operations, warnings: distinctWarnings(sources.flatMap((one) => one.warnings)) };
}
