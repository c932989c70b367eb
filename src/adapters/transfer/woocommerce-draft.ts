import { fieldErrors } from '../../domain/kernel/errors.js';
import type { ImageDraft, ProductDraft } from '../../domain/transfer/draft.js';
import { transferErrors } from '../../domain/transfer/errors.js';
import { transferWarnings } from '../../domain/transfer/warnings.js';
import { imageAt, withVariantImages } from './images.js';
import type { Row } from './row.js';
import { wooCommerceVariants } from './woocommerce-variants.js';

const sellable = ['simple', 'variable', 'variation', 'virtual', 'downloadable'];

function typesOf(row: Row): string[] {
  return row.list('type')?.map((type) => type.toLowerCase()) ?? [];
}

export function isVariation(row: Row): boolean {
  const types = typesOf(row);
  return types.length > 0 ? types.some((type) => type.endsWith('variation')) : Boolean(row.token('parent'));
}

/** The ways in which other rows can name this one. */
export function referencesTo(row: Row): string[] {
  const [sku, id] = [row.token('sku'), row.id('id')];
  return [...(sku ? [`sku:${sku}`] : []), ...(id ? [`id:${id}`] : [])];
}

export function wooCommerceDraft(key: string, rows: readonly [Row, ...Row[]]): ProductDraft | undefined {
  const main = rows.find((row) => !isVariation(row));
  const variations = rows.filter((row) => row !== main);
  if (!main) return variationsOnly(key, rows);

  const types = typesOf(main);
  const kind = types.find((type) => !sellable.includes(type));
  if (kind) return main.warn('type', transferWarnings.productKindSkipped({ kind }));
  const isVariable = types.includes('variable') || (types.length === 0 && variations.length > 0);
  if (!isVariable)
    for (const row of variations)
      row.refuse('parent', transferErrors.parentNotFound({ parent: row.token('parent') ?? '' }));

  const status = main.choice<ProductDraft['status']>('status', {
    true: 'ACTIVE',
    false: 'DRAFT',
    '-1': 'DRAFT',
    '2': 'DRAFT',
  });
  const variants = isVariable
    ? wooCommerceVariants(variations, main, status === 'ACTIVE')
    : wooCommerceVariants([main]);
  if (variants.length === 0 && main.has('price'))
    return isVariable ? main.warn('price', transferWarnings.unpricedSkipped()) : undefined;
  return {
    key,
    formerKey: referencesTo(main)[1],
    name: unescaped(main.line('name')),
    descriptionHtml: descriptionOf(main),
    status,
    vendor: main.has('vendor') ? unescaped(main.list('vendor')?.[0] ?? null) : undefined,
    category: categoryOf(main),
    tags: main.list('tags')?.map((tag) => unescaped<never>(tag)),
    images: main.has('images') ? withVariantImages(imagesOf(main), variations.flatMap(imagesOf)) : undefined,
    variants,
    placeOf: ([field]) => main.place(field === 'slug' ? 'name' : field),
  };
}

function variationsOnly(key: string, rows: readonly [Row, ...Row[]]): ProductDraft | undefined {
  const [first] = rows;
  const missingParent = first.token('parent');
  if (!missingParent) return first.refuse('parent', fieldErrors.required());
  return { key, missingParent, variants: wooCommerceVariants(rows), placeOf: () => first.place('parent') };
}

/** WordPress stores names with their ampersands escaped. */
function unescaped<Missing extends null | undefined = never>(text: string | Missing): string | Missing {
  return typeof text === 'string' ? text.replaceAll('&amp;', '&') : text;
}

/** The export writes a line break as `\n`, and a real `\n` as `\\n`. */
function descriptionOf(row: Row): string | null | undefined {
  if (!row.has('descriptionHtml') && !row.has('summary')) return undefined;
  const html = row.text('descriptionHtml') ?? row.text('summary');
  return html?.replace(/\\\\n|\n?\\n/g, (found) => (found === '\\\\n' ? '\\n' : '\n')) ?? null;
}

/** A product has one category here: the most specific of its paths. */
function categoryOf(row: Row): string | null | undefined {
  const depth = (path: string): number => path.split('>').length;
  const paths = row.list('category')?.sort((a, b) => depth(b) - depth(a));
  return paths && unescaped(paths[0] ?? null);
}

function imagesOf(row: Row): ImageDraft[] {
  return row.list('images')?.flatMap((address) => imageAt(row, 'images', address)) ?? [];
}
