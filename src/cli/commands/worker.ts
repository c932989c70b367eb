import type { AddCommand } from '../command.js';
import { untilStopped } from '../until-stopped.js';

async function work(): Promise<void> {
  const { createApp } = await import('../../app.js');
  const app = await createApp();
  try {
    const stopped = untilStopped();
    await app.startWorker();
    console.log('Running background jobs.');
    await stopped;
  } finally {
    await app.close();
  }
}

export const workerCommand: AddCommand = (program) => {
  program.command('worker').description('migrate and run background jobs, without the API').action(work);
};
