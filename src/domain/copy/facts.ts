import type { Product } from '../catalog/product.js';
import type { Locale } from '../kernel/locale.js';
import type { Order } from '../orders/order.js';
import { formatMoney } from '../values/money.js';

// What a language model is told. Each field is picked by name, so that nothing added to a record later leaves with it.

const maxDescriptionLength = 4_000;
const maxListLength = 50;

export function productFacts({ name, description, vendor, category, tags, variants }: Product): object {
  const options = variants.flatMap((variant) =>
    variant.options.map((option) => `${option.name}: ${option.value}`),
  );
  return {
    name,
    description: [...description].slice(0, maxDescriptionLength).join(''),
    vendor,
    category,
    tags: tags.slice(0, maxListLength),
    options: [...new Set(options)].slice(0, maxListLength),
  };
}

/** Nothing that says who the buyer is or where they live; not even the order's number. */
export function orderFacts(
  { status, history, lines, discount, shipping, tax, total }: Order,
  locale: Locale,
): object {
  return {
    status,
    history: history.slice(-maxListLength).map(({ step }) => step),
    lineCount: lines.length,
    lines: lines
      .slice(0, maxListLength)
      .map(({ name, options, quantity, shipped }) => ({ product: name, options, quantity, shipped })),
    discount: formatMoney(discount, locale),
    shipping: formatMoney(shipping, locale),
    tax: formatMoney(tax, locale),
    total: formatMoney(total, locale),
  };
}
