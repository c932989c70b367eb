import DataLoader from 'dataloader';
import type { Repositories } from '../services/ports.js';
import type { RequestContext } from './context.js';

type Load<Value> = (context: RequestContext, key: string) => Promise<Value>;

/** Gathers one step of a request into one read, and gives each key the rows that are its own. */
export function manyLoader<Row>(
  read: (repositories: Repositories, keys: readonly string[]) => Promise<readonly Row[]>,
  keyOf: (row: Row) => string,
): Load<Row[]> {
  const loaders = new WeakMap<RequestContext, DataLoader<string, Row[]>>();

  async function readBatch({ repositories }: RequestContext, keys: readonly string[]): Promise<Row[][]> {
    const groups = new Map<string, Row[]>(keys.map((key) => [key, []]));
    for (const row of await read(repositories, [...groups.keys()])) groups.get(keyOf(row))?.push(row);
    return keys.map((key) => groups.get(key) ?? []);
  }

  return (context, key) => {
    // No cache: a later mutation of the same request must not see what an earlier one read.
    const loader =
      loaders.get(context) ?? new DataLoader((keys) => readBatch(context, keys), { cache: false });
    loaders.set(context, loader);
    return loader.load(key);
  };
}

/** For a link that a foreign key guarantees. */
export function oneLoader<Row>(...source: Parameters<typeof manyLoader<Row>>): Load<Row> {
  const load = manyLoader(...source);
  return async (context, key) => {
    const [row] = await load(context, key);
    if (row === undefined) throw new Error(`Nothing is stored under ${key}.`);
    return row;
  };
}
