import type { EventType } from '../events/event.js';

export interface Webhook {
  readonly id: string;
  readonly url: string;
  /** Empty for every type. */
  readonly eventTypes: readonly EventType[];
  readonly secret: string;
  readonly createdAt: Date;
}

/** In the form that Standard Webhooks libraries take. */
export function newWebhookSecret(): string {
  return `whsec_${btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(32))))}`;
}
