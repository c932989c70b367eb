import type { PageInfo } from './generated/types.js';
import type { CallOptions } from './options.js';

interface Cursors {
  readonly after?: string | null;
  readonly before?: string | null;
  readonly last?: number | null;
}

interface Page<Node> {
  readonly nodes: readonly Node[];
  readonly pageInfo: Partial<PageInfo>;
}

/** Every node of a paged query, fetching each page when it is reached. With `last`, it goes from the end. */
export async function* paginate<Variables extends Cursors | undefined, Node>(
  query: (variables: Variables, options?: CallOptions) => Promise<Page<Node> | null>,
  variables: NoInfer<NonNullable<Variables>>,
  options?: CallOptions,
): AsyncGenerator<Node, void, undefined> {
  const goesBack = typeof variables.last === 'number';
  for (let next = variables; ; ) {
    const page = await query(next, options);
    if (!page) return;
    yield* goesBack ? [...page.nodes].reverse() : page.nodes;

    const { hasNextPage, endCursor, hasPreviousPage, startCursor } = page.pageInfo;
    const cursor = goesBack ? hasPreviousPage && startCursor : hasNextPage && endCursor;
    if (!cursor) return;
    next = { ...variables, [goesBack ? 'before' : 'after']: cursor };
  }
}
