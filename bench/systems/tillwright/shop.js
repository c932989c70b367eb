import { cents } from './cents.js';
import { signUp } from './customer.js';

const variants = 'variants { sku price { amount currency } stock }';
const slugsQuery =
  'query ($after: String) { products(first: 100, after: $after) { edges { cursor node { slug } } } }';
const listQuery = `query ($after: String, $size: Int) {
  products(first: $size, after: $after) { nodes { slug name ${variants} } }
}`;
const productQuery = `query ($slug: String!) { product(slug: $slug) { slug name description ${variants} } }`;
const searchQuery = `query ($word: String, $size: Int) {
  products(first: $size, filter: { search: $word }, sort: RELEVANCE) {
    nodes { slug name variants { price { amount } } }
  }
}`;

export function tillwrightShop(send) {
  const ask = async (query, variables) => (await send(query, variables)).data;

  return {
    ping: () => ask(productQuery, { slug: 'none' }),
    signUp: (credentials) => signUp(send, credentials),
    list: async (page) => (await ask(listQuery, page)).products.nodes.map(toProduct),
    product: async (slug) => toProduct((await ask(productQuery, { slug })).product),
    search: async (terms) => (await ask(searchQuery, terms)).products.nodes.map(toHit),

    async listing() {
      const entries = [];
      let after;
      for (;;) {
        const { edges } = (await ask(slugsQuery, { after })).products;
        if (edges.length === 0) return entries;
        for (const { cursor, node } of edges) {
          entries.push({ slug: node.slug, after });
          after = cursor;
        }
      }
    },
  };
}

function toProduct(product) {
  const toVariant = ({ sku, price, stock }) => ({ sku, price: cents(price), inStock: stock > 0 });
  return { ...product, variants: product.variants.map(toVariant) };
}

function toHit({ slug, name, variants }) {
  return { slug, name, lowestPrice: Math.min(...variants.map(({ price }) => cents(price))) };
}
