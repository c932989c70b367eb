import { NIL, v7, validate } from 'uuid';
import { line, verbatim } from './text.js';

const idBytes = 16;
// Asking for random bytes costs more than all the rest of an id, so they are fetched in bulk.
const entropy = new Uint8Array(256 * idBytes);
let used = entropy.length;
let msecs = 0;
let seq = 0;

/** Ids begin with the time and, in one process, only go up. New rows thus go to the end of an index. */
export function newId(): string {
  if (used === entropy.length) {
    crypto.getRandomValues(entropy);
    used = 0;
  }
  const now = Math.max(Date.now(), msecs);
  seq = now > msecs ? new DataView(entropy.buffer).getUint32(used) >>> 1 : seq + 1;
  msecs = now;
  used += idBytes;
  return v7({ msecs, seq, random: entropy.subarray(used - idBytes, used) });
}

/** An id that is not even well-formed becomes one that nothing has, and so is simply not found. */
export const Id = verbatim(200).transform((id) => (validate(id) ? id.toLowerCase() : NIL));

export const IdempotencyKey = line(255);

/** Unguessable characters from an alphabet. */
export function randomText(alphabet: string, length: number): string {
  const numbers = crypto.getRandomValues(new Uint32Array(length));
  return Array.from(numbers, (number) => alphabet[number % alphabet.length]).join('');
}
