import { type AddCommand, withApp } from '../command.js';
import { untilStopped } from '../until-stopped.js';

async function serve({ demo, worker }: { demo?: boolean; worker: boolean }): Promise<void> {
  const stopped = untilStopped();
  await withApp(async (app) => {
    if (demo) await (await import('../demo/load-demo.js')).loadDemo(app);
    const url = await app.listen();
    const { showsGraphiql } = await import('../../config.js');
    console.log(`${showsGraphiql(app.settings) ? 'GraphiQL' : 'GraphQL'} is at ${url}/graphql`);
    if (worker) await app.startWorker();
    await stopped;
  }, 'info');
}

export const serveCommand: AddCommand = (program) => {
  program
    .command('serve')
    .description('migrate, serve the API and run background jobs')
    .option('--demo', 'load a small demo shop, if the catalogue is empty')
    .option('--no-worker', 'leave background jobs to `tillwright worker`')
    .action(serve);
};
