import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

export const pick = (items) => items[randomInt(items.length)];

export const sometimes = (share) => Math.random() < share;

export const pause = (shortestMs, longestMs) => sleep(randomInt(shortestMs, longestMs));

export function shuffled(items) {
  const left = [...items];
  return items.map(() => left.splice(randomInt(left.length), 1)[0]);
}

/** Whether `holds` came true in time. An attempt that throws counts as "not yet". */
export async function until(seconds, holds) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(250))
    if (await holds().catch(() => false)) return true;
  return false;
}
