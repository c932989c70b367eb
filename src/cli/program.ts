import { Command, CommanderError } from 'commander';
import { StartupError } from '../startup-error.js';
import { version } from '../version.js';
import { exitCodes } from './command.js';
import { checkCommand } from './commands/check.js';
import { exportCommand } from './commands/export.js';
import { importCommand } from './commands/import.js';
import { migrateCommand } from './commands/migrate.js';
import { rulesCommand } from './commands/rules.js';
import { runCommand } from './commands/run.js';
import { schemaCommand } from './commands/schema.js';
import { serveCommand } from './commands/serve.js';
import { workerCommand } from './commands/worker.js';

const commands = [
  serveCommand,
  workerCommand,
  migrateCommand,
  runCommand,
  importCommand,
  exportCommand,
  checkCommand,
  rulesCommand,
  schemaCommand,
];

const program = new Command('tillwright')
  .description('A headless commerce API. Settings come from the environment and .env.')
  .version(version)
  .showHelpAfterError('Add --help to see the options.')
  .exitOverride();

for (const addCommand of commands) addCommand(program);

// A reader such as `head` may stop early.
process.stdout.on('error', (fault: NodeJS.ErrnoException) => {
  if (fault.code !== 'EPIPE') throw fault;
});

try {
  await program.parseAsync();
} catch (fault) {
  if (fault instanceof CommanderError) process.exitCode = fault.exitCode === 0 ? 0 : exitCodes.usage;
  else {
    console.error(fault instanceof StartupError ? fault.message : fault);
    process.exitCode = exitCodes.failed;
  }
}
