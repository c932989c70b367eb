import { firstCharacters } from '../catalog/accents.js';

// What an import makes up follows from a seed, so the same file gives the same names in every shop.

/** FNV-1a. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return value >>> 0;
}

function sixDigits(seed: string): string {
  return String(hash(seed) % 1_000_000).padStart(6, '0');
}

/** In the form ABC-123456. */
export function madeSku(seed: string): string {
  const letters = [1, 26, 676].map((place) => 65 + (Math.floor(hash(`letters ${seed}`) / place) % 26));
  return `${String.fromCharCode(...letters)}-${sixDigits(seed)}`;
}

/** Not `-2`: a later row may well own that name. */
export function madeUnique(name: string, seed: string): string {
  return `${firstCharacters(name, 120)}-${sixDigits(seed)}`;
}

export function wasMadeUnique(name: string, from: string): boolean {
  return /-\d{6}$/.test(name) && name.slice(0, -7) === firstCharacters(from, 120);
}

export function firstFree(
  make: (seed: string) => string,
  seed: string,
  isTaken: (name: string) => boolean,
): string {
  let name = make(seed);
  for (let tries = 1; isTaken(name); tries++) name = make(`${tries} ${seed}`);
  return name;
}
