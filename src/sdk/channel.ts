import { isRefusal } from './faults.js';
import type { ClientOptions } from './options.js';
import { type Attempt, waitOrThrow, withRetries } from './retries.js';
import type { Session } from './session.js';
import type { Call, Transport } from './transport.js';

/** Requests as the signed-in caller, with refreshes and retries. */
export interface Channel {
  send<Data>(call: Call & Attempt, isUnauthenticated?: (data: Data) => boolean): Promise<Data>;
  subscribe<Data>(call: Call): AsyncGenerator<Data, void, undefined>;
}

export function createChannel(transport: Transport, session: Session, options: ClientOptions): Channel {
  return {
    async send<Data>(call: Call & Attempt, isUnauthenticated?: (data: Data) => boolean) {
      const { signal } = call;
      signal?.throwIfAborted();
      const sendWith = (accessToken: string | undefined): Promise<Data> =>
        withRetries(() => transport.send<Data>({ ...call, accessToken }), call, options);

      const token = await session.accessToken(signal);
      try {
        const data = await sendWith(token);
        // Authorization comes first, so a mutation that failed it has done nothing.
        if (!isUnauthenticated?.(data) || !(await session.replace(token, signal))) return data;
      } catch (fault) {
        const isStale = call.isRepeatable && isRefusal(fault, 'UNAUTHENTICATED');
        if (!isStale || !(await session.replace(token, signal))) throw fault;
      }
      return sendWith(await session.accessToken(signal));
    },

    async *subscribe<Data>(call: Call) {
      for (let failures = 1; ; failures++) {
        const accessToken = await session.accessToken(call.signal);
        let signsOfLife = 0;
        try {
          for await (const data of transport.stream<Data>({ ...call, accessToken })) {
            // Even a stream that is refused starts with one comment.
            if (data || ++signsOfLife > 1) failures = 1;
            if (data) yield data;
          }
          return;
        } catch (fault) {
          const isStale = isRefusal(fault, 'UNAUTHENTICATED') && failures <= 3;
          if (isStale && (await session.replace(accessToken, call.signal))) continue;
          await waitOrThrow(fault, failures, { ...call, isRepeatable: true }, options);
        }
      }
    },
  };
}
