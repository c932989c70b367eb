import { type Format, fieldsByHeader, type Grouping, numbering } from './format.js';
import { isVariation, referencesTo, wooCommerceDraft } from './woocommerce-draft.js';

const fields = fieldsByHeader({
  id: ['ID'],
  type: ['Type'],
  sku: ['SKU'],
  barcode: ['GTIN, UPC, EAN, or ISBN', 'GTIN'],
  name: ['Name'],
  status: ['Published'],
  summary: ['Short description'],
  descriptionHtml: ['Description'],
  saleStarts: ['Date sale price starts'],
  saleEnds: ['Date sale price ends'],
  inStock: ['In stock?'],
  stock: ['Stock'],
  stockPolicy: ['Backorders allowed?'],
  'weight:kg': ['Weight (kg)'],
  'weight:g': ['Weight (g)'],
  'weight:lb': ['Weight (lbs)', 'Weight (lb)'],
  'weight:oz': ['Weight (oz)'],
  salePrice: ['Sale price'],
  price: ['Regular price'],
  category: ['Categories'],
  tags: ['Tags'],
  vendor: ['Brands', 'Brand'],
  images: ['Images'],
  parent: ['Parent'],
});

export const wooCommerce: Format = {
  fieldOf: (header) => /^attribute\d+(name|value)(?=s?$)/.exec(header)?.[0] ?? fields.get(header),
  unused:
    /^(meta|attribute\d|download|isfeatured|visibilityin|tax|lowstock|soldindividually|length|width|height|allowcustomer|purchasenote|shippingclass|groupedproducts|upsells|crosssells|externalurl|buttontext|position|swatches)/,
  // A translated export keeps a few English headers, such as ID and Stock. Those alone must not pass.
  recognizes: (found, unknown) =>
    ['id', 'sku', 'name'].some((field) => found.has(field)) &&
    (found.has('price') || (found.size > 1 && unknown === 0)),
  numeric: /^(price|salePrice|stock$|weight)/,
  grouping,
  draft: wooCommerceDraft,
};

/** A variation names its parent by SKU or as `id:7`, and may come before it. */
function grouping(): Grouping {
  const numbered = numbering();
  const keysByReference = new Map<string, string>();
  const keyOfParent = (parent: string): (() => string) => {
    const reference = /^id:/i.test(parent) ? parent.toLowerCase().replaceAll(' ', '') : `sku:${parent}`;
    return () => keysByReference.get(reference) ?? keysByReference.get(`id:${parent}`) ?? reference;
  };
  const known =
    (key: string): (() => string) =>
    () =>
      key;
  return {
    add(row) {
      if (isVariation(row)) {
        const parent = row.token('parent');
        return parent ? keyOfParent(parent) : known(`row:${row.number}`);
      }
      const references = referencesTo(row);
      const key = numbered(references[0] ?? `title:${row.line('name')}`);
      const isParent = /variable/i.test(row.text('type') ?? '');
      for (const reference of references)
        if (isParent || !keysByReference.has(reference)) keysByReference.set(reference, key);
      return known(key);
    },
  };
}
