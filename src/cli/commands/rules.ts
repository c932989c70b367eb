import { pickLocale } from '../../domain/kernel/locale.js';
import { type AddCommand, printJson } from '../command.js';

async function printRules({ json, locale }: { json?: boolean; locale?: string }): Promise<void> {
  const { describeRules } = await import('../../domain/rules.js');
  const rules = describeRules(pickLocale(locale));
  if (json) return printJson(rules);
  const width = Math.max(...rules.map(({ code }) => code.length));
  console.log(
    rules
      .map(({ code, errorType, message }) => `${code.padEnd(width)}  ${errorType.padEnd(23)}  ${message}`)
      .join('\n'),
  );
}

export const rulesCommand: AddCommand = (program) => {
  program
    .command('rules')
    .description('list every business rule: its code, error type and text')
    .option('--locale <language>', 'en, de, fr or es')
    .option('--json', 'print JSON')
    .action(printRules);
};
