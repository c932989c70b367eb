import { createHmac } from 'node:crypto';
import { request as httpRequest, type IncomingMessage, type RequestOptions } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { Attempt } from '../../domain/webhooks/delivery.js';
import { errorCode } from '../../error-code.js';
import type { WebhookSender } from '../../services/webhooks/ports.js';
import {
  holdsPrivateAddress,
  PrivateTargetError,
  publicLookup,
  resolvesToPrivateAddress,
} from './public-address.js';

export interface SenderOptions {
  readonly allowPrivate: boolean;
  /** For the whole exchange. */
  readonly timeoutMs?: number;
}

type Reply = Pick<Attempt, 'outcome' | 'responseStatus' | 'detail'>;

const maxResponseBytes = 1_000;

export function webhookSender({ allowPrivate, timeoutMs = 10_000 }: SenderOptions): WebhookSender {
  async function exchange(url: string, headers: Record<string, string>, body: string): Promise<Reply> {
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      if (!allowPrivate && holdsPrivateAddress(url)) throw new PrivateTargetError();
      const response = await post(
        url,
        { headers, signal, lookup: allowPrivate ? undefined : publicLookup },
        body,
      );
      const { statusCode = 0 } = response;
      const outcome = statusCode >= 200 && statusCode < 300 ? 'ACCEPTED' : 'REJECTED';
      return { outcome, responseStatus: statusCode, detail: await startOf(response) };
    } catch (fault) {
      if (fault instanceof PrivateTargetError)
        return { outcome: 'PRIVATE_TARGET', responseStatus: null, detail: '' };
      if (signal.aborted) return { outcome: 'TIMED_OUT', responseStatus: null, detail: '' };
      return { outcome: 'UNREACHABLE', responseStatus: null, detail: errorCode(fault) ?? '' };
    }
  }

  return {
    refuses: async (url) => !allowPrivate && (await resolvesToPrivateAddress(url)),
    async send({ url, secret }, { id, type, createdAt, data }) {
      const startedAt = Date.now();
      const body = JSON.stringify({ type, timestamp: createdAt, data });
      const timestamp = String(Math.floor(startedAt / 1_000));
      const key = Buffer.from(secret.replace('whsec_', ''), 'base64');
      const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
      const headers = {
        'content-type': 'application/json',
        'user-agent': 'Tillwright',
        'webhook-id': id,
        'webhook-timestamp': timestamp,
        'webhook-signature': `v1,${signature}`,
      };
      return { ...(await exchange(url, headers, body)), startedAt, durationMs: Date.now() - startedAt };
    },
  };
}

/** Unlike `fetch`, this takes a lookup and follows no redirect. A connection is never shared, so each is checked. */
function post(url: string, options: RequestOptions, body: string): Promise<IncomingMessage> {
  const request = url.startsWith('https:') ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    request(url, { ...options, method: 'POST', agent: false }, resolve)
      .on('error', reject)
      .on('close', () => reject(new Error('Closed without a response.')))
      .end(body);
  });
}

async function startOf(response: IncomingMessage): Promise<string> {
  let bytes = Buffer.alloc(0);
  try {
    for await (const chunk of response) {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length >= maxResponseBytes) break;
    }
  } catch {
    // The status has decided already; a body that breaks off is only shorter in the log.
  }
  // PostgreSQL cannot store a NUL.
  return bytes.toString('utf8', 0, maxResponseBytes).replaceAll('\0', '\uFFFD');
}
