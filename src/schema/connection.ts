import type { ArgBuilder, ObjectRef } from '@pothos/core';
import { defaultPageSize, maxPageSize, type Page, toCursor } from '../domain/values/page.js';
import { builder, type SchemaTypes } from './builder.js';

type Edge<Node> = Page<Node>['edges'][number];

const cursorOf = (edge: Edge<unknown> | undefined): string | undefined => edge && toCursor(edge.position);

const PageInfo = builder.objectRef<Page<unknown>>('PageInfo').implement({
  description: 'Where a page stands in its list.',
  fields: (t) => ({
    hasNextPage: t.exposeBoolean('hasNextPage', { description: 'Whether more follows.' }),
    hasPreviousPage: t.exposeBoolean('hasPreviousPage', { description: 'Whether more comes before.' }),
    startCursor: t.string({
      nullable: true,
      description: 'Pass it as `before`.',
      resolve: ({ edges }) => cursorOf(edges[0]),
    }),
    endCursor: t.string({
      nullable: true,
      description: 'Pass it as `after`.',
      resolve: ({ edges }) => cursorOf(edges.at(-1)),
    }),
  }),
});

/** Makes `XConnection` and `XEdge`. Call it once a type. */
export function connectionOf<Node>(node: ObjectRef<SchemaTypes, Node>): ObjectRef<SchemaTypes, Page<Node>>;
export function connectionOf(node: ObjectRef<SchemaTypes, unknown>): ObjectRef<SchemaTypes, Page<unknown>> {
  const edge = builder.objectRef<Edge<unknown>>(`${node.name}Edge`).implement({
    description: 'An item and its place in the list.',
    fields: (t) => ({
      cursor: t.string({
        description: 'For `after` and `before`.',
        resolve: ({ position }) => toCursor(position),
      }),
      node: t.field({ type: node, description: 'The item.', resolve: (item) => item.node }),
    }),
  });
  return builder.objectRef<Page<unknown>>(`${node.name}Connection`).implement({
    description: 'One page of a list.',
    fields: (t) => ({
      edges: t.field({
        type: [edge],
        description: 'The items with their cursors.',
        resolve: ({ edges }) => edges,
      }),
      nodes: t.field({
        type: [node],
        description: 'The items.',
        resolve: ({ edges }) => edges.map((item) => item.node),
      }),
      pageInfo: t.field({ type: PageInfo, description: 'How to go on.', resolve: (page) => page }),
      totalCount: t.int({
        description: 'The length of the whole list.',
        resolve: (page) => page.totalCount(),
      }),
    }),
  });
}

type Args = ArgBuilder<SchemaTypes>;

export function pageArgs(
  arg: Args,
): Record<'first' | 'last', ReturnType<Args['int']>> &
  Record<'after' | 'before', ReturnType<Args['string']>> {
  return {
    first: arg.int({
      description: `How many from the start: ${defaultPageSize} by default, ${maxPageSize} at the most.`,
    }),
    after: arg.string({ description: 'Only items after this cursor.' }),
    last: arg.int({ description: 'How many from the end, in place of `first`.' }),
    before: arg.string({ description: 'Only items before this cursor.' }),
  };
}
