import type { UserError } from '../domain/kernel/rule.js';
import { receiveGatewayEvent } from '../services/payments/receive-gateway-event.js';
import type { WebhookReader } from '../services/payments/webhook-reader.js';
import { systemCaller } from '../services/pipeline/context.js';
import type { Execute } from '../services/pipeline/pipeline.js';
import { requestIdOf } from './request-id.js';
import type { Route } from './routes.js';

interface Provider {
  readonly path: string;
  readonly read: WebhookReader;
  /** A Stripe account also reports on payments that are not this shop's. */
  readonly isShared: boolean;
}

const received = (): Response => Response.json({ received: true });

function refused(status: number, errors: readonly UserError[]): Response {
  return Response.json(
    { errors: errors.map(({ code, message, path }) => ({ code, message, path })) },
    { status },
  );
}

export function paymentWebhook({ path, read, isShared }: Provider, execute: Execute): Route {
  async function handle(request: Request): Promise<Response> {
    const reading = await read(new Uint8Array(await request.arrayBuffer()), request.headers);
    if (reading.status === 'unsigned')
      return Response.json({ message: 'The signature is not valid.' }, { status: 401 });
    if (reading.status === 'invalid') return refused(422, reading.errors);
    if (reading.status === 'ignored') return received();

    const answer = await execute(receiveGatewayEvent, reading.event, systemCaller(requestIdOf(request)));
    if (answer.ok) return received();
    const [{ __typename: type }] = answer.errors;
    if (type === 'NotFoundError' && isShared) return received();
    // 409 is for an event that came too early: sent again later, it will fit.
    return refused(type === 'ConflictError' || type === 'InvalidStateError' ? 409 : 422, answer.errors);
  }
  return { method: 'POST', path, handle };
}
