import type { Gap, Notice, OrderNotice } from '../../domain/events/notice.js';
import type { EventFeed } from './ports.js';

export const maxBacklog = 1_000;

/**
 * The order notices that are wanted, and every gap. A reader that falls too far behind gets a gap in place
 * of its backlog. It is no generator, because one that is waiting cannot be stopped.
 */
export async function orderNotices(
  feed: EventFeed,
  isWanted: (notice: OrderNotice) => boolean,
): Promise<AsyncIterableIterator<OrderNotice | Gap>> {
  let backlog: (OrderNotice | Gap)[] = [];
  let wake = (): void => undefined;
  let isOver = false;

  const stop = await feed.listen((notice: Notice) => {
    if (notice.type !== 'gap' && !('orderNumber' in notice && isWanted(notice))) return;
    if (backlog.length >= maxBacklog) backlog = [{ type: 'gap' }];
    backlog.push(notice);
    wake();
  });

  const notices: AsyncIterableIterator<OrderNotice | Gap> = {
    [Symbol.asyncIterator]: () => notices,
    async next() {
      if (backlog.length === 0 && !isOver) await new Promise<void>((resolve) => (wake = resolve));
      const value = backlog.shift();
      return value ? { done: false, value } : { done: true, value };
    },
    async return() {
      stop();
      isOver = true;
      backlog = [];
      wake();
      return { done: true, value: undefined };
    },
  };
  return notices;
}
