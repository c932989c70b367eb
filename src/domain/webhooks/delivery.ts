export const deliveryStatuses = ['PENDING', 'DELIVERED', 'FAILED'] as const;
export type DeliveryStatus = (typeof deliveryStatuses)[number];

export type AttemptOutcome = 'ACCEPTED' | 'REJECTED' | 'TIMED_OUT' | 'UNREACHABLE' | 'PRIVATE_TARGET';

export interface Attempt {
  /** In milliseconds since 1970. */
  readonly startedAt: number;
  readonly durationMs: number;
  readonly outcome: AttemptOutcome;
  readonly responseStatus: number | null;
  /** The start of the response, or the network's error code. */
  readonly detail: string;
}

/** One event on its way to one webhook. */
export interface Delivery {
  readonly id: string;
  readonly webhookId: string;
  readonly eventId: string;
  readonly status: DeliveryStatus;
  readonly attempts: readonly Attempt[];
  readonly nextAttemptAt: Date | null;
}

const minute = 60;
const hour = 60 * minute;
const retryDelaysSeconds = [
  5,
  30,
  5 * minute,
  30 * minute,
  2 * hour,
  5 * hour,
  10 * hour,
  24 * hour,
  24 * hour,
];
const gone = 410;

/** `jitter`, from 0 to 1, adds up to a tenth to the wait, so that what failed together does not return together. */
export function afterAttempt(delivery: Delivery, attempt: Attempt, jitter: number): Delivery {
  const tried = { ...delivery, attempts: [...delivery.attempts, attempt], nextAttemptAt: null };
  if (attempt.outcome === 'ACCEPTED') return { ...tried, status: 'DELIVERED' };

  const delaySeconds = retryDelaysSeconds[delivery.attempts.length];
  if (delaySeconds === undefined || attempt.responseStatus === gone) return { ...tried, status: 'FAILED' };
  const waitMs = delaySeconds * 1_000 * (1 + jitter / 10);
  return { ...tried, nextAttemptAt: new Date(attempt.startedAt + attempt.durationMs + waitMs) };
}
