import type { Answer } from './behaviour.js';

export interface OwnedKey {
  readonly callerId: string;
  readonly key: string;
}

export type Claim =
  | { readonly status: 'claimed'; readonly operationId: string }
  | { readonly status: 'answered'; readonly answer: Answer }
  | { readonly status: 'running' }
  | { readonly status: 'reused' };

export interface IdempotencyKeys {
  claim(key: OwnedKey, request: unknown, operationId: string): Promise<Claim>;
  answer(key: OwnedKey, answer: Answer): Promise<void>;
  /** Ends the lease without an answer, so that a retry need not wait. */
  release(key: OwnedKey): Promise<void>;
  forgetOlderThan(time: Date): Promise<void>;
  /** Stored answers may hold personal details. */
  forgetCaller(callerId: string): Promise<void>;
}
