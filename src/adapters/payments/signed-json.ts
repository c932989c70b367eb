import { createHmac, timingSafeEqual } from 'node:crypto';
import type * as z from 'zod';
import { fieldErrors } from '../../domain/kernel/errors.js';
import { parse } from '../../domain/kernel/parse.js';
import { attempt, chain } from '../../domain/kernel/result.js';
import type { GatewayEvent } from '../../services/payments/gateway.js';
import type { WebhookReader } from '../../services/payments/webhook-reader.js';

const toleranceSeconds = 300;

/** Reads JSON signed as `t=<unix seconds>,v1=<hex HMAC-SHA256 of "<t>.<body>">`. A null event is ignored. */
export function signedJsonReader(
  header: string,
  secret: string | undefined,
  schema: z.ZodType<GatewayEvent | null>,
): WebhookReader {
  return async (body, headers) => {
    if (!secret?.trim() || !isSigned(body, headers.get(header) ?? '', secret)) return { status: 'unsigned' };

    const json = attempt(
      (): unknown => JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body)),
      () => fieldErrors.invalidValue(),
    );
    const read = chain(json, (value) => parse(schema, value));
    if (!read.ok) return { status: 'invalid', errors: read.errors };
    return read.value ? { status: 'event', event: read.value } : { status: 'ignored' };
  };
}

function isSigned(body: Uint8Array, header: string, secret: string): boolean {
  const parts = header.split(',').map((part) => part.trim());
  const time = parts.find((part) => /^t=\d+$/.test(part))?.slice('t='.length);
  if (!time || Math.abs(Math.floor(Date.now() / 1000) - Number(time)) > toleranceSeconds) return false;

  const expected = createHmac('sha256', secret).update(`${time}.`).update(body).digest();
  // A provider that is changing its secret sends a signature for each.
  return parts
    .filter((part) => /^v1=[\da-fA-F]{64}$/.test(part))
    .some((part) => timingSafeEqual(Buffer.from(part.slice('v1='.length), 'hex'), expected));
}
