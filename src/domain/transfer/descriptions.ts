import type { SafeHtml } from '../catalog/new-product.js';
import type { Product } from '../catalog/product.js';
import type { ProductDraft } from './draft.js';

// A file has one column for the description. These rules fit a product's two into it, and take them out again.

export type Descriptions = Pick<Product, 'description' | 'descriptionHtml'>;

export function hasMarkup(text: string): boolean {
  return /<[a-z!/?]|&#?\w+;/i.test(text);
}

function asHtml(plain: string): string {
  return plain.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\n', '<br>');
}

/** `safe` is the draft's HTML, sanitized, if it has any markup. */
export function importedDescriptions(
  { description: plain, descriptionHtml: body }: ProductDraft,
  safe: SafeHtml | null,
  stored: Descriptions | undefined,
): Descriptions {
  const isSame = body === undefined || (safe !== null && safe.html === stored?.descriptionHtml);
  if (isSame && stored)
    return { description: plain ?? stored.description, descriptionHtml: stored.descriptionHtml };
  if (!plain) return { description: safe?.text ?? body ?? '', descriptionHtml: safe?.html || null };
  return {
    description: plain,
    descriptionHtml: body === asHtml(plain) ? null : (safe?.html ?? body) || null,
  };
}

/** `plain` is set only when the body alone would not bring the description back. */
export function exportedDescriptions(
  { description, descriptionHtml }: Descriptions,
  textOfHtml: string | undefined,
): { body: string; plain: string } {
  if (descriptionHtml !== null) {
    const isDerived = hasMarkup(descriptionHtml) && description === textOfHtml;
    return { body: descriptionHtml, plain: isDerived ? '' : description };
  }
  return hasMarkup(description)
    ? { body: asHtml(description), plain: description }
    : { body: description, plain: '' };
}
