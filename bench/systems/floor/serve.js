import { createServer } from 'node:http';
import { compileQuery } from 'graphql-jit';
import { createSchema, createYoga } from 'graphql-yoga';
import pg from 'pg';
import { firstPage, pageAfter, productBySlug, search } from './sql.js';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const rows = async (statement, ...values) => (await pool.query({ ...statement, values })).rows;

function findProducts({ first, after, filter }) {
  if (filter) return rows(search, first, filter.search);
  return after ? rows(pageAfter, first, after) : rows(firstPage, first);
}

const schema = createSchema({
  typeDefs: `
    type Query {
      product(slug: String!): Product
      products(first: Int, after: String, filter: ProductFilter, sort: ProductSort): ProductConnection!
    }
    input ProductFilter { search: String }
    enum ProductSort { RELEVANCE }
    type ProductConnection { nodes: [Product!]!, edges: [ProductEdge!]! }
    type ProductEdge { cursor: String!, node: Product! }
    type Product { slug: String!, name: String!, description: String!, variants: [Variant!]! }
    type Variant { sku: String!, price: Money!, stock: Int }
    type Money { amount: String!, currency: String! }
  `,
  resolvers: {
    Query: {
      product: async (_, { slug }) => (await rows(productBySlug, slug))[0],
      products: async (_, args) => ({ nodes: await findProducts(args) }),
    },
    ProductConnection: { edges: ({ nodes }) => nodes.map((node) => ({ cursor: node.id, node })) },
    Variant: { price: ({ price }) => ({ amount: (price / 100).toFixed(2), currency: 'USD' }) },
  },
});

// Yoga parses each query text once, so its document can be the key.
const compiled = new WeakMap();
function execute({ document, contextValue, variableValues }) {
  if (!compiled.has(document)) compiled.set(document, compileQuery(schema, document));
  return compiled.get(document).query(undefined, contextValue, variableValues);
}

const yoga = createYoga({ schema, plugins: [{ onExecute: ({ setExecuteFn }) => setExecuteFn(execute) }] });
createServer(yoga).listen(Number(process.env.PORT), '127.0.0.1');
