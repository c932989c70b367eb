import type { Problem } from './user-errors.js';

/** What a call throws. A mutation's expected failures are never thrown: they are in its Result. */
export class ClientError extends Error {
  /** The key that the mutation was sent with. Send it again to learn what became of the call. */
  idempotencyKey?: string;
}

/** No answer came, so a mutation may or may not have been done. */
export class NetworkError extends ClientError {
  override readonly name = 'NetworkError';

  constructor(
    readonly timedOut: boolean,
    cause?: unknown,
  ) {
    super(timedOut ? 'The shop did not answer in time.' : 'The shop could not be reached.', { cause });
  }
}

export interface Reply {
  readonly status: number;
  /** Finds the request in the server's log. */
  readonly requestId: string | undefined;
  readonly retryAfterSeconds: number | undefined;
}

abstract class ReplyError extends ClientError implements Reply {
  readonly status: number;
  readonly requestId: string | undefined;
  readonly retryAfterSeconds: number | undefined;

  constructor(message: string, reply: Reply) {
    super(message);
    this.status = reply.status;
    this.requestId = reply.requestId;
    this.retryAfterSeconds = reply.retryAfterSeconds;
  }
}

/** The server, or something before it, had a fault. A mutation may or may not have been done. */
export class ServerError extends ReplyError {
  override readonly name = 'ServerError';
}

/** The server refused the request. */
export class RequestError extends ReplyError {
  override readonly name = 'RequestError';

  constructor(
    message: string,
    reply: Reply,
    /** Such as `UNAUTHENTICATED`, `FORBIDDEN`, `BAD_USER_INPUT` or `RATE_LIMITED`. */
    readonly code: string,
    /** The rules that a query's arguments broke. */
    readonly userErrors: readonly Problem[] = [],
  ) {
    super(message, reply);
  }
}

export function isRefusal(fault: unknown, code: string): fault is RequestError {
  return fault instanceof RequestError && fault.code === code;
}
