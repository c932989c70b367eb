import { NetworkError } from './faults.js';
import { type CallOptions, type ClientOptions, localeOf } from './options.js';
import { dataOf } from './replies.js';

export interface Call extends CallOptions {
  readonly query: string;
  readonly variables?: unknown;
  readonly accessToken?: string;
}

export interface Transport {
  /** One attempt. */
  send<Data>(call: Call): Promise<Data>;
  /** One stream of server-sent events. It gives `undefined` for a sign of life without data. */
  stream<Data>(call: Call): AsyncGenerator<Data | undefined, void, undefined>;
}

/** The server sends a comment every 12 seconds, so a stream this quiet has lost its connection. */
const longestSilenceMs = 45_000;

interface Connection {
  open(accept: string): Promise<Response>;
  /** Waits for one step on the network, within a time limit. */
  within<T>(step: () => Promise<T>, limitMs?: number): Promise<T>;
  close(): void;
}

function connect(options: ClientOptions, call: Call): Connection {
  const { query, variables, accessToken, signal, timeoutMs = options.timeoutMs ?? 30_000 } = call;
  const url = options.url.replace(/^(https?:\/\/[^/]+)\/?$/, '$1/graphql');
  const body = JSON.stringify({ query, variables });
  const headers = new Headers(options.headers);
  const locale = localeOf(options);
  headers.set('content-type', 'application/json');
  if (locale) headers.set('accept-language', locale);
  if (options.apiKey) headers.set('x-api-key', options.apiKey);
  if (accessToken) headers.set('authorization', `Bearer ${accessToken}`);

  const controller = new AbortController();
  const abort = (): void => controller.abort();
  signal?.throwIfAborted();
  signal?.addEventListener('abort', abort);

  return {
    open(accept) {
      headers.set('accept', accept);
      return (options.fetch ?? fetch)(url, { method: 'POST', headers, body, signal: controller.signal });
    },
    async within(step, limitMs = timeoutMs) {
      const timer = setTimeout(abort, Math.min(limitMs, 2 ** 31 - 1));
      try {
        return await step();
      } catch (cause) {
        signal?.throwIfAborted();
        throw new NetworkError(controller.signal.aborted, cause);
      } finally {
        clearTimeout(timer);
      }
    },
    close() {
      signal?.removeEventListener('abort', abort);
      abort();
    },
  };
}

export function createTransport(options: ClientOptions): Transport {
  return {
    async send<Data>(call: Call) {
      const { open, within, close } = connect(options, call);
      const [text, response] = await within(async () => {
        const opened = await open('application/json');
        return [await opened.text(), opened] as const;
      }).finally(close);
      return dataOf<Data>(text, response);
    },

    async *stream<Data>(call: Call) {
      const { open, within, close } = connect(options, call);
      try {
        const response = await within(() => open('text/event-stream'));
        if (!response.body || !response.headers.get('content-type')?.startsWith('text/event-stream'))
          return yield dataOf<Data>(await within(() => response.text()), response);

        const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
        let unfinished = '';
        for (;;) {
          const { done, value } = await within(() => reader.read(), longestSilenceMs);
          if (done) throw new NetworkError(false);
          const events = (unfinished + value).split(/\r?\n\r?\n/);
          unfinished = events.pop() ?? '';
          for (const event of events) {
            if (/^event: ?complete/m.test(event)) return;
            const data = event.match(/(?<=^|\n)data:[^\r\n]*/g)?.map((line) => line.slice('data:'.length));
            yield data && dataOf<Data>(data.join('\n'), response);
          }
        }
      } finally {
        close();
      }
    },
  };
}
