import type { ImageDraft } from '../../domain/transfer/draft.js';
import { transferWarnings } from '../../domain/transfer/warnings.js';
import type { Row } from './row.js';

/** The image at an address found in a row. A bare file name only meant something on the old platform. */
export function imageAt(row: Row, field: string, address: string, alt?: string | null): ImageDraft[] {
  const url = address.replace(/^\/\//, 'https://');
  if (/^[a-z][a-z\d+.-]+:/i.test(url))
    return [{ url, alt, placeOf: ([part]) => row.place(part === 'alt' ? 'imageAlt' : field) }];
  row.warn(field, transferWarnings.imageSkipped({ value: address.slice(0, 200) }));
  return [];
}

/** The gallery, then the variants' own images that it lacks. */
export function withVariantImages(
  gallery: readonly ImageDraft[],
  others: readonly ImageDraft[],
): ImageDraft[] {
  const byUrl = new Map<string, ImageDraft>();
  for (const image of [...gallery, ...others]) if (!byUrl.has(image.url)) byUrl.set(image.url, image);
  return [...byUrl.values()];
}
