import { expect, test } from 'vitest';
import { afterAttempt } from '../../../src/domain/webhooks/delivery.js';

const fresh = { status: 'PENDING', attempts: [], nextAttemptAt: new Date(0) };
const rejected = { startedAt: 0, durationMs: 0, outcome: 'REJECTED', responseStatus: 500, detail: '' };

test('ten attempts are made, ever further apart', () => {
  const waits = [];
  let delivery = afterAttempt(fresh, rejected, 0);
  for (; delivery.nextAttemptAt; delivery = afterAttempt(delivery, rejected, 0))
    waits.push(delivery.nextAttemptAt / 1_000);

  expect(waits).toEqual([5, 30, 300, 1_800, 7_200, 18_000, 36_000, 86_400, 86_400]);
  expect([delivery.status, delivery.attempts.length]).toEqual(['FAILED', 10]);
});

test('410 Gone ends the attempts at once', () => {
  expect(afterAttempt(fresh, { ...rejected, responseStatus: 410 }, 0)).toMatchObject({
    status: 'FAILED',
    nextAttemptAt: null,
  });
});
