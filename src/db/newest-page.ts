import type { Page, PageRequest } from '../domain/values/page.js';
import { newestFirst, readPage } from './paging.js';
import type { Session } from './session.js';
import { type Sql, sql } from './sql.js';
import type { Table } from './table.js';

/** A page of one table, newest first. */
export function newestPage<Row extends { id: string }, Node>(
  session: Session,
  request: PageRequest,
  { table, filter = sql`true`, toNode }: { table: Table<Row>; filter?: Sql; toNode(row: Row): Node },
): Promise<Page<Node>> {
  return readPage<Row, Node>(request, {
    ordering: newestFirst(sql`${table.name}.id`),
    rows: ({ where, orderBy, limit }) =>
      session.query(
        sql`select ${table.columns} from ${table.name} where ${filter} and ${where} order by ${orderBy} limit ${limit}`,
        { replan: true },
      ),
    count: () => session.query(sql`select count(*) from ${table.name} where ${filter}`, { replan: true }),
    toNode,
  });
}
