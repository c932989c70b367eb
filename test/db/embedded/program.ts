// A program that uses the embedded server: prints its URL, and on Ctrl-C drains with one last query.
import { setTimeout as sleep } from 'node:timers/promises';
import { startEmbeddedPostgres } from '../../../src/db/embedded/server.js';
import { query } from './query.js';

const server = await startEmbeddedPostgres(String(process.argv[2]));
process.on('SIGINT', async () => {
  await sleep(100);
  await query(server.url, "insert into notes values ('drained')");
  await server.stop();
  process.exit(0);
});
// Ends with the test run at the latest.
process.stdin.resume();
console.log(server.url);
