// What stands outside the shop. Its records are the evidence, so it never fails.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Webhook } from 'standardwebhooks';

/** The tests' stand-in for Stripe, which is TypeScript. */
export async function startGateway() {
  const source = new URL('../test/support/stripe-server.ts', import.meta.url);
  const built = new URL('../node_modules/.cache/tillwright-drill/stripe-server.mjs', import.meta.url);
  await build({
    entryPoints: [fileURLToPath(source)],
    outfile: fileURLToPath(built),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  return (await import(built)).startStripeServer();
}

/** Keeps, by id, the webhooks that are signed with its `secret`. */
export async function startReceiver() {
  const receiver = { events: new Map(), secret: '', url: '' };
  const server = createServer(async (request, response) => {
    try {
      const event = new Webhook(receiver.secret).verify(await text(request), request.headers);
      receiver.events.set(request.headers['webhook-id'], event);
      response.writeHead(204).end();
    } catch {
      response.writeHead(400).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  receiver.url = `http://127.0.0.1:${server.address().port}/`;
  return receiver;
}
