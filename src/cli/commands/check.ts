import { certain } from '../../domain/kernel/certain.js';
import { type AddCommand, exitCodes, printJson, withShop } from '../command.js';

async function check({ json }: { json?: boolean }): Promise<void> {
  const [{ checkBooks }, { systemCaller }] = await Promise.all([
    import('../../services/reconciliation/check-books.js'),
    import('../../services/pipeline/context.js'),
  ]);
  const mismatches = certain(await withShop(({ execute }) => execute(checkBooks, {}, systemCaller())));
  if (mismatches.length > 0) process.exitCode = exitCodes.failed;

  if (json) printJson({ mismatches });
  else if (mismatches.length === 0) console.log('Stock, orders, payments and refunds all add up.');
  else for (const { check, subject, message } of mismatches) console.log(`${check}  ${subject}  ${message}`);
}

export const checkCommand: AddCommand = (program) => {
  program
    .command('check')
    .description('reconcile stock, order totals, payments and refunds; exits with 1 on any mismatch')
    .option('--json', 'print JSON')
    .action(check);
};
