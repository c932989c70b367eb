import { firstCharacters, folded } from '../../domain/catalog/accents.js';

// Words are cut here and not by PostgreSQL's parser, whose idea of a letter depends on the server's locale.
const unspacedScripts = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
const unspaced = `[${unspacedScripts.map((script) => `\\p{Script=${script}}`).join('')}ー]`;
const letter = '[\\p{Letter}\\p{Number}\\p{Mark}]';
const runs = new RegExp(`${unspaced}+|(?:(?!${unspaced})${letter})+`, 'gu');
const hasUnspaced = new RegExp(unspaced, 'u');
const maxWordLength = 64;

/** What stands between two spaces. */
export interface Term {
  readonly text: string;
  /** `t-shirt` has `t` and `shirt`. Scripts written without spaces give every pair of neighbouring characters. */
  readonly words: readonly string[];
  /** `tshirt`, for a term of several words. */
  readonly joined: string | undefined;
  /** The last character of each unspaced run, which begins no pair. */
  readonly endings: readonly string[];
}

export function termsOf(text: string): Term[] {
  return (folded(text).match(/\S+/g) ?? []).map(toTerm);
}

function toTerm(text: string): Term {
  const parts = text.match(runs) ?? [];
  if (!hasUnspaced.test(text)) {
    const joined = parts.length > 1 ? shortened(parts.join('')) : undefined;
    return { text, words: parts.map(shortened), joined, endings: [] };
  }
  return {
    text,
    words: parts.flatMap((part) => (hasUnspaced.test(part) ? pairsOf(part) : shortened(part))),
    joined: undefined,
    endings: parts.flatMap((part) => (hasUnspaced.test(part) ? Array.from(part).slice(-1) : [])),
  };
}

function shortened(word: string): string {
  return firstCharacters(word, maxWordLength);
}

function pairsOf(run: string): string[] {
  const characters = Array.from(run);
  return characters.length === 1
    ? characters
    : characters.slice(1).map((next, index) => characters[index] + next);
}

/** Signs such as `%` and `+`, and emoji. */
export function symbolsOf(text: string): string[] {
  return folded(text).match(/[\p{Punctuation}\p{Symbol}]/gu) ?? [];
}

/** A number or a code that is one character off is another number, not a typo. */
export function isCorrectable(word: string): boolean {
  return /^[\p{Letter}\p{Mark}]{3,32}$/u.test(word);
}

/** A word as `tsvector` and `tsquery` take it literally. */
export function quoted(word: string): string {
  return `'${word.replace(/['\\]/g, '\\$&')}'`;
}
