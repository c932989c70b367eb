import type { EntityManager } from '@mikro-orm/postgresql';
import pg from 'pg';
import type { Sql } from './sql.js';

/** One transaction, or the pool outside any. Repositories are made from it. */
export interface Session {
  /** The ORM, on the same transaction. It keeps no identity map, so what it reads is always fresh. */
  readonly em: EntityManager;
  /** Set inside a transaction. */
  readonly requestId: string | null;
  /** A prepared statement. `replan` is for those whose best plan depends on the values, such as a search. */
  query<Row>(statement: Sql, options?: { readonly replan: true }): Promise<Row[]>;
}

interface ConnectionSource {
  acquireConnection(): Promise<pg.Client>;
  releaseConnection(connection: pg.Client): Promise<unknown>;
}

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, BigInt);

const maxPreparedStatements = 500;
const names = new Map<string, string>();

function nameOf(text: string): string | undefined {
  if (!names.has(text) && names.size < maxPreparedStatements) names.set(text, `tillwright_${names.size}`);
  return names.get(text);
}

export function createSession(
  source: ConnectionSource,
  em: () => EntityManager,
  requestId: string | null,
): Session {
  return {
    get em() {
      return em();
    },
    requestId,
    async query(statement, options) {
      const values: unknown[] = [];
      const text = statement.render(values);
      const connection = await source.acquireConnection();
      try {
        return (
          await connection.query({ name: options?.replan ? undefined : nameOf(text), text, values, types })
        ).rows;
      } finally {
        await source.releaseConnection(connection);
      }
    },
  };
}
