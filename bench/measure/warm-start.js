import { startServer } from '../harness/server.js';
import { median } from './statistics.js';

/** Seconds from starting the process to its first answer, on a database that is already set up. */
export async function measureWarmStart(system, rounds) {
  const seconds = [];
  while (seconds.length < rounds) {
    const server = await startServer(system);
    seconds.push(server.startSeconds);
    await server.stop();
  }
  return median(seconds);
}
