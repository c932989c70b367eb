import type { Product } from '../../domain/catalog/product.js';
import { quoted, symbolsOf, termsOf } from './search-words.js';

/** PostgreSQL refuses a `tsvector` of a megabyte. */
const maxBytes = 900_000;
const bytesAroundAWord = 6;

/** A product's words, each with the weight of the most telling place it is in. */
export function searchDocument(product: Product): { vector: string; words: Iterable<string> } {
  const { name, vendor, category, tags, variants, description } = product;
  const weights = new Map<string, string>();
  let bytes = 0;

  function add(weight: string, words: readonly string[]): void {
    for (const word of words) {
      if (weights.has(word) || bytes > maxBytes) continue;
      weights.set(word, weight);
      bytes += Buffer.byteLength(word) + bytesAroundAWord;
    }
  }

  add('A', wordsOf([name]));
  add('B', wordsOf([...variants.flatMap(({ sku, barcode }) => [sku, barcode]), vendor, category, ...tags]));
  add('C', wordsOf(variants.flatMap(({ options }) => options.map(({ value }) => value))));
  add('D', [...symbolsOf(name), ...wordsOf([description])]);
  const vector = Array.from(weights, ([word, weight]) => `${quoted(word)}:1${weight}`).join(' ');
  return { vector, words: weights.keys() };
}

function wordsOf(texts: readonly (string | null)[]): string[] {
  return termsOf(texts.join(' ')).flatMap(({ words, joined, endings }) =>
    joined ? [...words, joined] : [...words, ...endings],
  );
}
