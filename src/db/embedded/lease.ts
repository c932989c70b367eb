import { connect } from 'node:net';
import { errorCode } from '../../error-code.js';
import { type Claim, dropClaim } from './claim.js';
import { LOOPBACK } from './probes.js';

/** Keeps the server running until it is released or this process ends. */
export interface Lease {
  /** Settles when the lease is over, whether released or lost with the server. */
  ended: Promise<void>;
  /** When this is the last lease, settles once the server has stopped. */
  release(): Promise<void>;
}

/** Waits until the claim's server is ready. Gives nothing if it is stopping or gone, or at the deadline. */
export async function takeLease(claim: Claim, deadline: number): Promise<Lease | undefined> {
  const socket = connect(claim.port, LOOPBACK);
  const ended = new Promise<void>((resolve) => socket.once('close', () => resolve()));
  socket.setTimeout(Math.max(deadline - Date.now(), 1), () => socket.destroy());
  const answer = await new Promise<'ready' | 'stale' | 'later'>((resolve) => {
    socket.on('data', (greeting) => resolve(String(greeting) === claim.name ? 'ready' : 'stale'));
    socket.on('error', (error) => resolve(errorCode(error) === 'ECONNREFUSED' ? 'stale' : 'later'));
    socket.on('close', () => resolve('later'));
  });
  if (answer !== 'ready') {
    socket.destroy();
    if (answer === 'stale') await dropClaim(claim);
    return undefined;
  }
  socket.setTimeout(0).unref();
  return {
    ended,
    release: () => {
      socket.ref().end();
      return ended;
    },
  };
}
