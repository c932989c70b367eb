import { Product } from '../../domain/catalog/product.js';
import { type StockPolicy, Variant } from '../../domain/catalog/variant.js';
import { money } from '../../domain/values/money.js';
import { sql } from '../sql.js';
import { moneyOrNull } from '../stored-money.js';

/** A list is far cheaper than an object for PostgreSQL to write and for Node to read. Amounts fit a double exactly. */
export const variantCells = sql`json_build_array(
  variants.id, variants.product_id, variants.sku, variants.options, variants.currency, variants.price,
  variants.compare_at_price, variants.prices, variants.stock, variants.stock_policy, variants.barcode, variants.weight_grams)`;

export type VariantCells = [
  id: string,
  productId: string,
  sku: string,
  options: Variant['options'],
  currency: string,
  price: number,
  compareAtPrice: number | null,
  prices: Record<string, number>,
  stock: number,
  stockPolicy: StockPolicy,
  barcode: string | null,
  weightGrams: number | null,
];

export function toVariant(cells: VariantCells): Variant {
  const [
    id,
    productId,
    sku,
    options,
    currency,
    price,
    compareAt,
    prices,
    stock,
    stockPolicy,
    barcode,
    weightGrams,
  ] = cells;
  return Variant.restore({
    id,
    productId,
    sku,
    options,
    price: money(BigInt(price), currency),
    compareAtPrice: moneyOrNull(compareAt, currency),
    prices: Object.entries(prices).map(([code, minor]) => money(BigInt(minor), code)),
    stock,
    stockPolicy,
    barcode,
    weightGrams,
  });
}

/** A product with its variants. */
export const productColumns = sql`
  products.id, slug, name, description, description_html as "descriptionHtml", status, vendor, category, tags, images, version,
  array_to_json(array(
    select ${variantCells} from variants where product_id = products.id and not removed order by position
  )) as variants`;

export type ProductRow = Omit<Product, 'variants' | 'with'> & { readonly variants: VariantCells[] };

export function toProduct(row: ProductRow): Product {
  const { id, slug, name, description, descriptionHtml, status, vendor, category, tags, images, version } =
    row;
  const variants = row.variants.map(toVariant);
  return Product.restore({
    id,
    slug,
    name,
    description,
    descriptionHtml,
    status,
    vendor,
    category,
    tags,
    images,
    version,
    variants,
  });
}
