import { type AddCommand, withApp } from '../command.js';
import { untilStopped } from '../until-stopped.js';

async function work(): Promise<void> {
  const stopped = untilStopped();
  await withApp(async (app) => {
    await app.startWorker();
    console.log('Running background jobs.');
    await stopped;
  }, 'info');
}

export const workerCommand: AddCommand = (program) => {
  program.command('worker').description('migrate and run background jobs, without the API').action(work);
};
