import type { AddCommand } from '../command.js';
import { untilStopped } from '../until-stopped.js';

async function serve({ demo, worker }: { demo?: boolean; worker: boolean }): Promise<void> {
  const stopped = untilStopped();
  const [{ createApp }, { showsGraphiql }] = await Promise.all([
    import('../../app.js'),
    import('../../config.js'),
  ]);
  const app = await createApp();
  try {
    if (demo) await (await import('../demo/load-demo.js')).loadDemo(app);
    const url = await app.listen();
    console.log(`${showsGraphiql(app.settings) ? 'GraphiQL' : 'GraphQL'} is at ${url}/graphql`);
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
    .option('--demo', 'load a small demo shop, if the catalogue is empty')
    .option('--no-worker', 'leave background jobs to `tillwright worker`')
    .action(serve);
};
