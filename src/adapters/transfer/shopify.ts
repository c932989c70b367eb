import { type Format, fieldsByHeader, type Grouping, numbering } from './format.js';
import { shopifyDraft } from './shopify-draft.js';

/** The older header first. */
const shopifyHeaders = {
  handle: ['Handle', 'URL handle'],
  name: ['Title'],
  descriptionHtml: ['Body (HTML)', 'Description', 'Body'],
  vendor: ['Vendor'],
  category: ['Type', 'Custom Product Type', 'Product Type'],
  taxonomy: ['Product Category', 'Standardized Product Type', 'Standard Product Type'],
  tags: ['Tags'],
  published: ['Published', 'Published on online store'],
  status: ['Status'],
  giftCard: ['Gift Card'],
  sku: ['Variant SKU', 'SKU'],
  weightGrams: ['Variant Grams', 'Weight value (grams)'],
  tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
  stock: ['Variant Inventory Qty', 'Inventory quantity', 'Variant Inventory Quantity'],
  stockPolicy: ['Variant Inventory Policy', 'Continue selling when out of stock', 'Inventory policy'],
  price: ['Variant Price', 'Price'],
  compareAtPrice: ['Variant Compare At Price', 'Compare-at price'],
  barcode: ['Variant Barcode', 'Barcode', 'Variant Barcodes', 'Barcodes'],
  images: ['Image Src', 'Product image URL'],
  imagePosition: ['Image Position'],
  imageAlt: ['Image Alt Text'],
  /** Not Shopify's: it carries a plain description that the HTML does not give. */
  description: ['Plain Description'],
  variantImage: ['Variant Image', 'Variant image URL'],
} as const;

const fields = fieldsByHeader(shopifyHeaders);

export const shopify: Format = {
  fieldOf(header) {
    if (/^option\d+(name|value)$/.test(header)) return header;
    const currency = /^variantprice([a-z]{3})$/.exec(header)?.[1];
    return currency ? `price:${currency.toUpperCase()}` : fields.get(header);
  },
  unused:
    /metafield|linkedto$|^(googleshopping|seo|included|unitprice|price.|compareatprice.|costperitem|collection|chargetax)|^(variant)?(fulfillment|requiresshipping|tax|weightunit|packed)/,
  recognizes: (found, unknown) =>
    found.has('handle')
      ? found.has('price') || found.has('stock') || (found.size > 1 && unknown === 0)
      : (found.has('name') && found.has('price')) ||
        (found.has('sku') && (found.has('price') || found.has('stock')) && unknown < found.size),
  numeric: /^(price|compareAtPrice|stock$|weightGrams)/,
  grouping,
  draft: shopifyDraft,
};

/** Rows share a handle. Without handles, a title starts a product and rows without one continue it. */
function grouping(): Grouping {
  const numbered = numbering();
  let titled: string | undefined;
  return {
    add(row) {
      const handle = row.line('handle');
      const title = row.line('name');
      if (handle) titled = undefined;
      else if (title) titled = numbered(`title:${title}`);
      const key = handle ? `handle:${handle.normalize()}` : (titled ?? `row:${row.number}`);
      return () => key;
    },
  };
}
