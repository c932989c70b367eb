import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import Stripe from 'stripe';
import { type Answer, refusal, stripeAccount } from './stripe-server-account.js';

/**
 * `hold` and `drop` lose the answer of a request that was carried out, and `lose` the request itself.
 * `fail` and `failAfter` answer 500, before or after the work; `limit` answers 429.
 */
type Fault = 'hold' | 'drop' | 'lose' | 'fail' | 'failAfter' | 'limit';

/** The requests that move money. */
const moneyPaths = /\/confirm$|\/refunds$/;
const serverError = refusal(500, 'api_error', 'Something went wrong.');

export type StripeServer = Awaited<ReturnType<typeof startStripeServer>>;

/** A stand-in for Stripe's API on loopback. */
export async function startStripeServer() {
  const secretKey = 'sk_test_local';
  const webhookSecret = 'whsec_local';
  const { route, ...account } = stripeAccount();
  const keys = new Map<string, { request: string; answer: Answer }>();
  const requests: { method: string; path: string; key: string; params: Record<string, string> }[] = [];
  const faults = new EventEmitter().setMaxListeners(0);
  let fault: { kind: Fault; paths: RegExp } | undefined;

  function runOnce(key: string, request: string, run: () => Answer): Answer & { replayed?: true } {
    const earlier = keys.get(key);
    if (earlier?.request === request) return { ...earlier.answer, replayed: true };
    if (earlier) return refusal(400, 'idempotency_error', 'This key was used with other parameters.');
    const answer = structuredClone(run());
    if (key) keys.set(key, { request, answer });
    return answer;
  }

  async function serve(request: IncomingMessage, response: ServerResponse) {
    const { method = '', headers } = request;
    const { pathname: path, search } = new URL(request.url ?? '', 'http://127.0.0.1');
    const form = method === 'POST' ? await text(request) : search;
    const params = Object.fromEntries(new URLSearchParams(form));
    const key = method === 'POST' ? String(headers['idempotency-key'] ?? '') : '';
    const kind = method === 'POST' && fault?.paths.test(path) ? fault.kind : undefined;
    const send = ({ status, body, replayed }: ReturnType<typeof runOnce>) => {
      if (replayed) response.setHeader('idempotent-replayed', 'true');
      if (status === 500) response.setHeader('stripe-should-retry', 'false');
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    };
    requests.push({ method, path, key, params });
    // A test that awaits the fault goes on only after the synchronous work below.
    if (kind) faults.emit('struck');

    if (kind === 'lose') return response.destroy();
    if (kind === 'limit') return send(refusal(429, 'invalid_request_error', 'Too many requests.'));
    if (headers.authorization !== `Bearer ${secretKey}`)
      return send(refusal(401, 'invalid_request_error', 'Invalid API key.'));

    const answer = runOnce(key, `${path}?${form}`, () => {
      if (kind === 'fail') return serverError;
      const done = route(method, path, params);
      return kind === 'failAfter' ? serverError : done;
    });
    if (kind === 'drop') return response.destroy();
    if (kind === 'hold') await once(faults, 'recovered');
    return send(answer);
  }

  const server = createServer((request, response) => {
    serve(request, response).catch((error) => response.destroy(error));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    ...account,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    secretKey,
    webhookSecret,
    requests,

    /** Every POST to these paths, retries included, meets the fault until `recover`. Resolves at the first. */
    async disrupt(kind: Fault, paths = moneyPaths) {
      fault = { kind, paths };
      await once(faults, 'struck');
    },
    /** Ends the fault, and sends the answers that were held. */
    recover() {
      fault = undefined;
      faults.emit('recovered');
    },
    /** What 24 hours do. */
    expireKeys: () => keys.clear(),

    /** A signed event, ready for `fetch(url, event)`. Sending it twice is a repeat. */
    event(type: string, object: unknown) {
      const body = JSON.stringify({ id: `evt_${randomUUID()}`, object: 'event', type, data: { object } });
      const signature = Stripe.webhooks.generateTestHeaderString({ payload: body, secret: webhookSecret });
      return {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/json', 'stripe-signature': signature },
      };
    },

    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
