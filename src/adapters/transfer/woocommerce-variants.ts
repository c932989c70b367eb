import { optionsKey } from '../../domain/catalog/variant.js';
import type { VariantDraft } from '../../domain/transfer/draft.js';
import { transferWarnings } from '../../domain/transfer/warnings.js';
import { split } from '../../domain/values/decimal.js';
import type { Row } from './row.js';
import { saleIsOn } from './woocommerce-sale.js';

type Stock = Pick<VariantDraft, 'tracked' | 'backorder' | 'stock'>;

const gramsPerUnit = { 'weight:kg': 1000, 'weight:g': 1, 'weight:lb': 453.59237, 'weight:oz': 28.349523125 };
const soldOut: Stock = { tracked: true, backorder: false, stock: 0 };

/** The variants in these rows: one simple product, or variations, which inherit from their parent. */
export function wooCommerceVariants(rows: readonly Row[], parent?: Row, parentIsOn = false): VariantDraft[] {
  const priced = buyable(rows, parent);
  const disabled = priced.filter((row) => parentIsOn && /^(0|-1|false)$/i.test(row.token('status') ?? ''));
  for (const row of disabled) row.warn('status', transferWarnings.variationDisabled());
  const shares =
    parent &&
    sharesOfStock(
      parent,
      priced.filter((row) => !disabled.includes(row)),
    );
  const inheritedWeight = parent && weightOf(parent);
  return priced.map((row) => {
    const weight = weightOf(row);
    const stock = disabled.includes(row) ? soldOut : (shares?.get(row) ?? stockOf(row));
    return { ...variantOf(row, parent), ...stock, weightGrams: weight ?? inheritedWeight ?? weight };
  });
}

/** WooCommerce sells nothing without a price, and of two equal variations only the first. */
function buyable(rows: readonly Row[], parent: Row | undefined): Row[] {
  const seen = new Set<string>();
  return rows.filter((row) => {
    if (row.token('price') === null && !row.token('salePrice'))
      return row.warn('price', transferWarnings.unpricedSkipped());
    const options = optionsKey(optionsOf(row, parent));
    if (options && seen.has(options)) return row.warn('parent', transferWarnings.variationRepeated());
    return seen.add(options);
  });
}

function attributeFields(row: Row): string[] {
  return [...row.sheet.columns.keys()].filter((field) => /^attribute\d+value$/.test(field));
}

/** A simple product's attributes only describe it, and a variation's empty one means "any". */
function chosenAttributes(row: Row): string[] {
  return row.token('parent') ? attributeFields(row).filter((field) => row.text(field)) : [];
}

function optionsOf(row: Row, parent: Row | undefined): { name: string; value: string }[] {
  return chosenAttributes(row).map((field) => {
    const name = field.replace('value', 'name');
    return { name: row.line(name) ?? parent?.line(name) ?? '', value: row.list(field)?.join(', ') ?? '' };
  });
}

function variantOf(row: Row, parent: Row | undefined): VariantDraft {
  const attributes = attributeFields(row);
  const regularPrice = row.amount('price');
  const sale = row.amount('salePrice');
  const onSale = Boolean(sale) && saleIsOn(row);
  return {
    sku: row.code('sku'),
    options: attributes.length > 0 ? optionsOf(row, parent) : undefined,
    regularPrice,
    salePrice: sale && !onSale ? null : sale,
    barcode: row.code('barcode'),
    placeOf([field, item]) {
      if (field === 'options') return row.place(chosenAttributes(row)[Number(item ?? 0)] ?? attributes[0]);
      if (field === 'weightGrams') return row.place(Object.keys(gramsPerUnit).find((name) => row.has(name)));
      if (field === 'compareAtPrice') return row.place('price');
      return row.place(field === 'price' && onSale ? 'salePrice' : field);
    },
  };
}

function weightOf(row: Row): number | null | undefined {
  const column = Object.entries(gramsPerUnit).find(([field]) => row.has(field));
  return column && row.grams(...column);
}

function backorderOf(row: Row): boolean | undefined {
  return row.choice('stockPolicy', { true: true, false: false, notify: true });
}

function countsOnParent(row: Row): boolean {
  return row.token('stock')?.toLowerCase() === 'parent';
}

function stockOf(row: Row): Stock {
  const stock = countsOnParent(row) ? undefined : row.whole('stock');
  if (typeof stock === 'number') return { tracked: true, backorder: backorderOf(row), stock };
  if (countsOnParent(row)) return { tracked: true };
  // Without a count, a product can still be marked as sold out, and must not go on sale by moving.
  if (row.choice('inStock', { true: true, false: false, backorder: true }) === false) return soldOut;
  return stock === null ? { tracked: false } : {};
}

/** Variations can draw on one count of their parent's. Giving it to each would sell it many times over. */
function sharesOfStock(parent: Row, variations: readonly Row[]): Map<Row, Stock> | undefined {
  const sharing = variations.filter((row) => countsOnParent(row) || !row.token('stock'));
  const stock = sharing.length > 0 ? parent.whole('stock') : undefined;
  if (typeof stock !== 'number') return undefined;
  if (sharing.length > 1) parent.warn('stock', transferWarnings.sharedStockSplit({ stock }));
  const backorder = backorderOf(parent);
  const parts = split(
    BigInt(Math.abs(stock)),
    sharing.map(() => 1n),
  );
  return new Map(
    sharing.map((row, index) => [
      row,
      { tracked: true, backorder, stock: Math.sign(stock) * Number(parts[index]) },
    ]),
  );
}
