import { type AddCommand, printJson } from '../command.js';

async function printTheSchema({ json }: { json?: boolean }): Promise<void> {
  const [{ schema }, { introspectionFromSchema, printSchema }] = await Promise.all([
    import('../../schema/schema.js'),
    import('graphql'),
  ]);
  if (json) printJson(introspectionFromSchema(schema));
  else console.log(printSchema(schema));
}

export const schemaCommand: AddCommand = (program) => {
  program
    .command('schema')
    .description('print the GraphQL schema')
    .option('--json', 'print it as an introspection result')
    .action(printTheSchema);
};
