import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { createClient } from 'graphql-ws';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';

/** Each subscribes and keeps the results as they come. `ended` resolves when the server has ended the stream. */
export const transports = {
  async sse(url, headers, query) {
    const leaving = new AbortController();
    onTestFinished(() => leaving.abort());
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json', accept: 'text/event-stream' },
      body: JSON.stringify({ query }),
      signal: leaving.signal,
    });
    const results = [];
    const lines = createInterface(Readable.fromWeb(response.body)).on('error', () => undefined);
    lines.on('line', (line) => line.startsWith('data: ') && results.push(JSON.parse(line.slice(6))));
    return {
      results,
      ended: new Promise((resolve) => lines.on('close', resolve)),
      leave: () => leaving.abort(),
    };
  },

  async ws(url, headers, query) {
    const client = createClient({
      url: `${url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: headers,
      retryAttempts: 0,
    });
    const leave = () => client.dispose();
    onTestFinished(leave);
    const results = [];
    const ended = new Promise((complete) => {
      const error = (reason) =>
        complete(results.push(Array.isArray(reason) ? { errors: reason } : { closed: reason.code }));
      client.subscribe({ query }, { next: (result) => results.push(result), error, complete });
    });
    return { results, ended, leave };
  },
};
