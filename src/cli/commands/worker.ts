import { type AddCommand, withShop } from '../command.js';
import { untilStopped } from '../until-stopped.js';

async function work(): Promise<void> {
  const stopped = untilStopped();
  await withShop(async (core) => {
    await core.startWorker();
    console.log('Running background jobs.');
    await stopped;
  }, 'info');
}

export const workerCommand: AddCommand = (program) => {
  program.command('worker').description('migrate and run background jobs, without the API').action(work);
};
