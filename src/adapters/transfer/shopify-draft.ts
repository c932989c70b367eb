import { fieldErrors } from '../../domain/kernel/errors.js';
import type { ImageDraft, ProductDraft, VariantDraft } from '../../domain/transfer/draft.js';
import { transferWarnings } from '../../domain/transfer/warnings.js';
import { imageAt, withVariantImages } from './images.js';
import type { Row } from './row.js';

/** The product's own fields and its option names are on the row with its title. */
export function shopifyDraft(key: string, rows: readonly [Row, ...Row[]]): ProductDraft | undefined {
  const main = rows.find((row) => row.text('name')) ?? rows[0];
  const identifier = ['handle', 'name'].find((field) => main.has(field)) ?? 'sku';
  if (!main.text(identifier) && !main.text('name')) return main.refuse(identifier, fieldErrors.required());
  if (main.flag('giftCard'))
    return main.warn('giftCard', transferWarnings.productKindSkipped({ kind: 'gift card' }));

  const fields = [...main.sheet.columns.keys()];
  const optionValues = fields.filter((field) => /^option\d+value$/.test(field));
  optionValues.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const currencies = fields.filter((field) => field.startsWith('price:'));
  const isVariant = (row: Row): boolean =>
    [...optionValues, 'sku', 'price'].some((field) => row.token(field)) ||
    ((row === main || !row.text('images')) &&
      ['stock', 'barcode', 'compareAtPrice', 'weightGrams', 'stockPolicy'].some((field) => row.token(field)));
  const variantRows = rows.filter(isVariant);
  // Then it is the empty price that gets reported.
  if (variantRows.length === 0 && main.has('price') && main.text('name')) variantRows.push(main);
  return {
    key,
    handle: main.line('handle')?.normalize(),
    name: main.line('name'),
    descriptionHtml: main.text('descriptionHtml'),
    description: main.text('description'),
    status: statusOf(main),
    vendor: main.line('vendor'),
    category: main.line('category') ?? main.line('taxonomy') ?? main.line('category'),
    tags: main.list('tags'),
    images: main.has('images') ? imagesOf(rows) : undefined,
    variants: variantRows.map((row) => variantOf(row, main, optionValues, currencies)),
    placeOf: ([field]) => main.place(field === 'slug' ? 'handle' : field === 'variants' ? 'price' : field),
  };
}

function statusOf(row: Row): ProductDraft['status'] {
  const published = row.flag('published');
  const status = row.choice<ProductDraft['status']>('status', {
    active: 'ACTIVE',
    draft: 'DRAFT',
    unlisted: 'DRAFT',
    archived: 'ARCHIVED',
  });
  if (published === false && status !== 'ARCHIVED') return 'DRAFT';
  return status ?? (published ? 'ACTIVE' : undefined);
}

function imagesOf(rows: readonly Row[]): ImageDraft[] {
  const inColumn = (row: Row, field: string, alt?: string | null): ImageDraft[] => {
    const address = row.text(field);
    return address ? imageAt(row, field, address, alt) : [];
  };
  const gallery = rows
    .filter((row) => row.text('images'))
    .map((row) => ({ row, position: row.whole('imagePosition') ?? Number.MAX_SAFE_INTEGER }))
    .sort((a, b) => a.position - b.position)
    .flatMap(({ row }) => inColumn(row, 'images', row.line('imageAlt')));
  return withVariantImages(
    gallery,
    rows.flatMap((row) => inColumn(row, 'variantImage')),
  );
}

function variantOf(row: Row, main: Row, optionValues: string[], currencies: string[]): VariantDraft {
  const options = optionValues.flatMap((field) => {
    const nameField = field.replace('value', 'name');
    const name = row.line(nameField) ?? main.line(nameField);
    const value = row.line(field);
    const isPlaceholder =
      value?.toLowerCase() === 'default title' && (name ?? 'title').toLowerCase() === 'title';
    return value && !isPlaceholder ? [{ name: name ?? '', value, field, nameField }] : [];
  });
  const stock = row.whole('stock') ?? undefined;
  return {
    sku: row.code('sku'),
    options: optionValues.length > 0 ? options.map(({ name, value }) => ({ name, value })) : undefined,
    price: row.amount('price'),
    compareAtPrice: row.amount('compareAtPrice'),
    prices: currencies.map((field) => {
      const currency = field.slice('price:'.length);
      return { currency, amount: row.amount(field, currency) ?? null };
    }),
    tracked: row.has('tracker') ? row.text('tracker') !== null : undefined,
    backorder: row.choice('stockPolicy', { deny: false, continue: true, false: false, true: true }),
    stock,
    barcode: row.code('barcode'),
    weightGrams: row.grams('weightGrams', 1),
    placeOf([field, item, part]) {
      if (field === 'prices') return row.place(`price:${item}`);
      if (field !== 'options') return row.place(field);
      const option = options[Number(item ?? 0)];
      return row.place((part === 'name' ? option?.nameField : option?.field) ?? optionValues[0]);
    },
  };
}
