import { defaultPageSize, type Page, type PageRequest, type Position } from '../domain/values/page.js';
import { allOf, rawSql, type Sql, sql } from './sql.js';

/** A total order: by `key`, if there is one, and then by `id`, both in one direction. */
export interface Ordering {
  readonly name: string;
  readonly key?: Sql;
  readonly id: Sql;
  readonly descending: boolean;
}

/** Ids begin with the time they were made. */
export function newestFirst(id: Sql): Ordering {
  return { name: 'NEWEST', id, descending: true };
}

export interface Window {
  readonly where: Sql;
  readonly orderBy: Sql;
  readonly limit: number;
}

export interface List<Row, Node> {
  readonly ordering: Ordering;
  /** An ordering with a key needs it back as `sortKey`. */
  rows(window: Window): Promise<Row[]>;
  count(): Promise<{ count: bigint }[]>;
  toNode(row: Row): Node;
}

/** Keyset paging: a deep page costs the same as the first, and ties are neither skipped nor repeated. */
export async function readPage<Row extends { id: string; sortKey?: string | number }, Node>(
  { first, after, last, before }: PageRequest,
  { ordering, rows, count, toNode }: List<Row, Node>,
): Promise<Page<Node>> {
  const { key, id, descending } = ordering;
  const backwards = last !== null || (first === null && before !== null);
  const size = last ?? first ?? defaultPageSize;
  const direction = rawSql(descending === backwards ? 'asc' : 'desc');
  const beyond = (position: Position, greater: boolean): Sql => {
    const operator = rawSql(greater ? '>' : '<');
    return key
      ? sql`(${key}, ${id}) ${operator} (${position.key}, ${position.id})`
      : sql`${id} ${operator} ${position.id}`;
  };

  const found = await rows({
    where: allOf([after && beyond(after, !descending), before && beyond(before, descending)]),
    orderBy: key ? sql`${key} ${direction}, ${id} ${direction}` : sql`${id} ${direction}`,
    limit: size + 1,
  });
  const hasMore = found.length > size;
  const edges = found.slice(0, size).map((row) => ({
    position: { sort: ordering.name, key: row.sortKey ?? null, id: row.id },
    node: toNode(row),
  }));
  return {
    edges: backwards ? edges.reverse() : edges,
    hasNextPage: backwards ? before !== null : hasMore,
    hasPreviousPage: backwards ? hasMore : after !== null,
    totalCount: async () => Number((await count())[0]?.count ?? 0),
  };
}
