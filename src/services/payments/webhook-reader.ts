import type { ValidationError } from '../../domain/kernel/errors.js';
import type { GatewayEvent } from './gateway.js';

export type WebhookReading =
  | { readonly status: 'event'; readonly event: GatewayEvent }
  /** Genuine, but about nothing of ours. */
  | { readonly status: 'ignored' }
  | { readonly status: 'unsigned' }
  | { readonly status: 'invalid'; readonly errors: readonly ValidationError[] };

/** Checks and reads one provider's webhook requests. */
export type WebhookReader = (body: Uint8Array, headers: Headers) => Promise<WebhookReading>;
