import type { AddCommand } from '../command.js';
import { untilStopped } from '../until-stopped.js';

async function serve({ worker }: { worker: boolean }): Promise<void> {
  const { createApp } = await import('../../app.js');
  const app = await createApp();
  try {
    const stopped = untilStopped();
    console.log(`GraphQL: ${await app.listen()}/graphql`);
    if (worker) await app.startWorker();
    await stopped;
  } finally {
    await app.close();
  }
}

export const serveCommand: AddCommand = (program) => {
  program
    .command('serve')
    .description('migrate, serve the API and run background jobs')
    .option('--no-worker', 'leave background jobs to `tillwright worker`')
    .action(serve);
};
