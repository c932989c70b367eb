import { pino } from 'pino';
import type { Logger } from '../services/pipeline/context.js';

/** A driver's error also carries the statement's values, so only these parts of a fault are logged. */
function describeFault(fault: unknown): unknown {
  if (!(fault instanceof Error)) return String(fault);
  return {
    type: fault.name,
    message: fault.message,
    stack: fault.stack,
    cause: fault.cause && describeFault(fault.cause),
  };
}

/** JSON lines on standard error, which leaves standard output to the commands. Pretty on a terminal. */
export async function createLogger(level: string): Promise<Logger> {
  const stream = process.stderr.isTTY
    ? (await import('pino-pretty')).build({
        destination: 2,
        sync: true,
        singleLine: true,
        ignore: 'pid,hostname',
      })
    : process.stderr;
  const log: Logger = pino({ level, serializers: { err: describeFault } }, stream);
  return log;
}
