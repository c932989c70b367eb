import { type AddCommand, printJson, withShop } from '../command.js';

async function migrate({ json }: { json?: boolean }): Promise<void> {
  // Opening the shop is what migrates it.
  const applied = await withShop(async ({ database }) => database.migrated);
  if (json) printJson({ applied });
  else console.log(applied.length > 0 ? `Applied ${applied.join(', ')}.` : 'The database is up to date.');
}

export const migrateCommand: AddCommand = (program) => {
  program
    .command('migrate')
    .description('bring the database up to date')
    .option('--json', 'print JSON')
    .action(migrate);
};
