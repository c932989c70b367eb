import type { Variant } from '../../domain/catalog/variant.js';
import type { ExportedProduct } from '../../domain/transfer/exported.js';
import { amountOf } from '../../domain/values/money.js';
import type { ExportLayout } from '../../services/transfer/files.js';
import { type Cells, writeCsv } from './csv-writer.js';
import { joinList } from './spreadsheet-text.js';

export function writeShopify(
  { options, currencies }: ExportLayout,
  batches: AsyncIterable<readonly ExportedProduct[]>,
): AsyncIterable<string> {
  const optionNumbers = Array.from({ length: Math.max(3, options) }, (_, index) => index + 1);
  const headers = [
    ...['Handle', 'Title', 'Body (HTML)', 'Vendor', 'Type', 'Tags', 'Published'],
    ...optionNumbers.flatMap((number) => [`Option${number} Name`, `Option${number} Value`]),
    ...['Variant SKU', 'Variant Grams', 'Variant Inventory Tracker', 'Variant Inventory Qty'],
    ...[
      'Variant Inventory Policy',
      'Variant Fulfillment Service',
      'Variant Price',
      'Variant Compare At Price',
    ],
    ...['Variant Barcode', 'Image Src', 'Image Position', 'Image Alt Text', 'Status', 'Plain Description'],
    ...currencies.map((currency) => `Variant Price ${currency}`),
  ];
  return writeCsv(headers, batches, rowsOf);
}

/** A row for each variant or image, whichever there are more of. */
function rowsOf(exported: ExportedProduct): Cells[] {
  const { slug, variants, images } = exported.product;
  return Array.from({ length: Math.max(variants.length, images.length) }, (_, index) => {
    const [variant, image] = [variants[index], images[index]];
    return {
      Handle: slug,
      ...(index === 0 && productCells(exported)),
      ...(variant && variantCells(variant, exported.reserved.get(variant.id) ?? 0)),
      ...(variant && optionCells(variant, index === 0 ? undefined : variants[0])),
      ...(image && { 'Image Src': image.url, 'Image Position': index + 1, 'Image Alt Text': image.alt }),
    };
  });
}

function productCells({ product, body, plain }: ExportedProduct): Cells {
  return {
    Title: product.name,
    'Body (HTML)': body,
    'Plain Description': plain,
    Vendor: product.vendor,
    Type: product.category,
    Tags: joinList(product.tags),
    Published: String(product.status === 'ACTIVE'),
    Status: product.status.toLowerCase(),
  };
}

function variantCells(variant: Variant, reserved: number): Cells {
  const tracked = variant.stockPolicy !== 'UNTRACKED';
  return {
    'Variant SKU': variant.sku,
    'Variant Grams': variant.weightGrams,
    'Variant Inventory Tracker': tracked ? 'shopify' : null,
    'Variant Inventory Qty': tracked ? variant.stock + reserved : null,
    'Variant Inventory Policy': variant.stockPolicy === 'BACKORDER' ? 'continue' : 'deny',
    'Variant Fulfillment Service': 'manual',
    'Variant Price': amountOf(variant.price),
    'Variant Compare At Price': variant.compareAtPrice && amountOf(variant.compareAtPrice),
    'Variant Barcode': variant.barcode,
    ...Object.fromEntries(
      variant.prices.map((price) => [`Variant Price ${price.currency}`, amountOf(price)]),
    ),
  };
}

/** Shopify names options on the first row alone. A later row names one only where it differs. */
function optionCells(variant: Variant, first: Variant | undefined): Cells {
  const optionsOf = ({ options }: Variant): Variant['options'] =>
    options.length > 0 ? options : [{ name: 'Title', value: 'Default Title' }];
  return Object.fromEntries(
    optionsOf(variant).flatMap(({ name, value }, index) => [
      [`Option${index + 1} Name`, first && optionsOf(first)[index]?.name === name ? null : name],
      [`Option${index + 1} Value`, value],
    ]),
  );
}
