import { NIL, v7, validate } from 'uuid';
import { line, verbatim } from './text.js';

/** Ids begin with the time, so new rows go to the end of an index. */
export function newId(): string {
  return v7();
}

/** An id that is not even well-formed becomes one that nothing has, and so is simply not found. */
export const Id = verbatim(200).transform((id) => (validate(id) ? id.toLowerCase() : NIL));

export const IdempotencyKey = line(255);

/** Unguessable characters from an alphabet. */
export function randomText(alphabet: string, length: number): string {
  const numbers = crypto.getRandomValues(new Uint32Array(length));
  return Array.from(numbers, (number) => alphabet[number % alphabet.length]).join('');
}
