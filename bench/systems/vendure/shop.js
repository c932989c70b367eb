import { signUp } from './customer.js';

const variants = 'variants { sku price currencyCode stockLevel }';
const slugsQuery =
  'query ($skip: Int) { products(options: { skip: $skip, take: 100, sort: { id: ASC } }) { items { slug } } }';
const listQuery = `query ($after: Int, $size: Int) {
  products(options: { skip: $after, take: $size }) { items { slug name ${variants} } }
}`;
const productQuery = `query ($slug: String!) { product(slug: $slug) { slug name description ${variants} } }`;
const searchQuery = `query ($word: String, $size: Int) {
  search(input: { term: $word, take: $size, groupByProduct: true }) {
    items { slug productName price { ... on PriceRange { min } } }
  }
}`;

export function vendureShop(send, variantIds) {
  const ask = async (query, variables) => (await send(query, variables)).data;

  return {
    ping: () => ask(productQuery, { slug: 'none' }),
    signUp: (credentials) => signUp(send, variantIds, credentials),
    list: async (page) => (await ask(listQuery, page)).products.items.map(toProduct),
    product: async (slug) => toProduct((await ask(productQuery, { slug })).product),

    async search(terms) {
      const { items } = (await ask(searchQuery, terms)).search;
      return items.map(({ slug, productName, price }) => ({
        slug,
        name: productName,
        lowestPrice: price.min,
      }));
    },

    async listing() {
      const entries = [];
      for (;;) {
        const { items } = (await ask(slugsQuery, { skip: entries.length })).products;
        if (items.length === 0) return entries;
        for (const { slug } of items) entries.push({ slug, after: entries.length });
      }
    },
  };
}

function toProduct(product) {
  const toVariant = ({ sku, price, stockLevel }) => ({ sku, price, inStock: stockLevel === 'IN_STOCK' });
  return { ...product, variants: product.variants.map(toVariant) };
}
