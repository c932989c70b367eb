import { type Command, InvalidArgumentError } from 'commander';
import type { Actor } from '../../domain/access/actor.js';
import { pickLocale } from '../../domain/kernel/locale.js';
import { attempt, unwrapOr } from '../../domain/kernel/result.js';
import { type AddCommand, exitCodes, printJson, withShop } from '../command.js';

interface Options {
  readonly input?: Record<string, unknown>;
  readonly as?: string;
  readonly locale?: string;
}

function jsonObject(text: string): Record<string, unknown> {
  const value = unwrapOr(
    attempt(() => JSON.parse(text), String),
    null,
  );
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new InvalidArgumentError('Give a JSON object, such as {"slug":"mug"}.');
  return value;
}

async function run(name: string, options: Options, command: Command): Promise<void> {
  const [{ schema }, { operationsOf, runOperation }, { actorByEmail }, { systemCaller }] = await Promise.all([
    import('../../schema/schema.js'),
    import('../run-operation.js'),
    import('../../services/accounts/queries.js'),
    import('../../services/pipeline/context.js'),
  ]);
  const operations = operationsOf(schema);
  const operation = operations.find(({ field }) => field.name === name);
  if (!operation)
    command.error(
      `There is no operation "${name}". Choose from: ${operations.map(({ field }) => field.name).join(', ')}.`,
    );

  const outcome = await withShop(async ({ execute, database }) => {
    const system = systemCaller();
    const actor: Actor | null = options.as
      ? unwrapOr(await execute(actorByEmail, { email: options.as }, system), null)
      : system.actor;
    if (!actor) command.error(`No active user has the e-mail address ${options.as}.`);
    const caller = { ...system, actor, locale: pickLocale(options.locale) };
    return runOperation(schema, operation, options.input ?? {}, {
      caller,
      execute,
      repositories: database.storage.repositories,
    });
  });
  printJson(outcome);
  if (!outcome.ok) process.exitCode = exitCodes.failed;
}

export const runCommand: AddCommand = (program) => {
  program
    .command('run')
    .description(
      'run one query or mutation and print its result as JSON; it has every permission, but is no user',
    )
    .argument('<operation>', 'its name in the schema, such as createProduct')
    .option('--input <json>', 'a mutation’s input, or a query’s arguments', jsonObject)
    .option('--as <email>', 'act as this user, as a cart, an account or a new API key needs')
    .option('--locale <language>', 'the language of messages: en, de, fr or es')
    .option('--json', 'accepted for symmetry: the output is always JSON')
    .action(run);
};
