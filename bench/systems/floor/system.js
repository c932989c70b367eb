import { fileURLToPath } from 'node:url';
import { graphqlClient } from '../../harness/graphql.js';
import { tillwrightShop } from '../tillwright/shop.js';

const script = fileURLToPath(new URL('serve.js', import.meta.url));

/** The least a GraphQL server can do to answer Tillwright's read queries from Tillwright's tables. */
export function floorOver(database, { dir }) {
  return {
    name: 'floor',
    readOnly: true,
    database,
    serveCommand: ({ port, databaseUrl }) => ({
      args: [script],
      env: { PORT: port, DATABASE_URL: databaseUrl },
      dir,
    }),
    connect: (port) => tillwrightShop(graphqlClient(port, '/graphql')),
  };
}
