import { randomUUID } from 'node:crypto';

type Params = Record<string, string>;

interface StripeObject {
  id: string;
  status: string;
  amount: number;
  currency: string;
  metadata: Params;
}

interface Intent extends StripeObject {
  amount_received: number;
  client_secret: string;
  last_payment_error: { message: string } | null;
}

interface Refund extends StripeObject {
  payment_intent: string;
  failure_reason?: string;
}

export interface Answer {
  status: number;
  body: unknown;
}

export function refusal(status: number, type: string, message: string, code?: string): Answer {
  return { status, body: { error: { type, message, code } } };
}

const ok = (body: unknown) => ({ status: 200, body });
const invalid = (message: string, code?: string) => refusal(400, 'invalid_request_error', message, code);
const missing = (id = '') =>
  refusal(404, 'invalid_request_error', `No such object: '${id}'`, 'resource_missing');
const wrongState = ({ status }: Intent) =>
  invalid(`The intent is ${status}.`, 'payment_intent_unexpected_state');
const newId = (prefix: string) => `${prefix}_${randomUUID().replaceAll('-', '')}`;

/** Where confirming with a payment method leads. `tok_x` becomes `pm_card_x`. */
const statusByMethod: Params = {
  pm_card_visa: 'succeeded',
  pm_card_declined: 'requires_payment_method',
  pm_card_pending: 'processing',
  pm_card_threeDSecure2Required: 'requires_action',
  pm_usBankAccount: 'processing',
  ctoken_bank: 'processing',
};

function metadataOf(params: Params): Params {
  const entries = Object.entries(params).filter(([name]) => name.startsWith('metadata['));
  return Object.fromEntries(entries.map(([name, value]) => [name.slice('metadata['.length, -1), value]));
}

/** The objects of one Stripe account, and the part of the API that works on them. */
export function stripeAccount() {
  const intents: Intent[] = [];
  /** The intents that took money, once for each time that they did. */
  const charges: Intent[] = [];
  const refunds: Refund[] = [];

  function move(intent: Intent, status: string) {
    intent.status = status;
    intent.last_payment_error =
      status === 'requires_payment_method' ? { message: 'Your card was declined.' } : null;
    if (status === 'succeeded') charges.push(Object.assign(intent, { amount_received: intent.amount }));
    return intent;
  }

  function createIntent(params: Params) {
    const { amount, currency = '' } = params;
    if (currency === 'usd' && Number(amount) < 50)
      return invalid('Amount must be at least $0.50 usd', 'amount_too_small');
    const id = newId('pi');
    intents.push({
      id,
      status: 'requires_payment_method',
      amount: Number(amount),
      amount_received: 0,
      currency,
      client_secret: `${id}_secret_local`,
      last_payment_error: null,
      metadata: metadataOf(params),
    });
    return ok(intents.at(-1));
  }

  function changeIntent(intent: Intent, action: string | undefined, params: Params) {
    if (!intent.status.startsWith('requires_')) return wrongState(intent);
    if (action === 'cancel') return ok(move(intent, 'canceled'));
    const method = params.payment_method ?? params.confirmation_token ?? '';
    const status = statusByMethod[method];
    if (!status) return missing(method);
    if (action !== 'confirm') return ok(move(intent, 'requires_confirmation'));
    if (method === 'pm_usBankAccount') return invalid('This payment method needs a mandate.');
    const { last_payment_error: error } = move(intent, status);
    return error ? refusal(402, 'card_error', error.message, 'card_declined') : ok(intent);
  }

  function createRefund(intentId: string | undefined, amount: number, metadata: Params): Answer {
    const intent = charges.find(({ id }) => id === intentId);
    if (!intent) return invalid('This intent has no successful charge to refund.');
    const made = refunds.filter((refund) => refund.payment_intent === intentId && refund.status !== 'failed');
    if (made.reduce((total, refund) => total + refund.amount, amount) > intent.amount)
      return invalid('The refund is greater than the unrefunded amount.');
    const { id: payment_intent, currency } = intent;
    refunds.push({ id: newId('re'), status: 'succeeded', amount, currency, payment_intent, metadata });
    return ok(refunds.at(-1));
  }

  function listRefunds({ payment_intent, starting_after, limit = '10' }: Params) {
    const all = refunds.filter((refund) => refund.payment_intent === payment_intent).reverse();
    const rest = all.slice(all.findIndex(({ id }) => id === starting_after) + 1);
    return ok({ object: 'list', data: rest.slice(0, Number(limit)), has_more: rest.length > Number(limit) });
  }

  function searchIntents({ query = '' }: Params) {
    const [, key = '', value] = /^metadata\['(.+)'\]:'(.+)'$/.exec(query) ?? [];
    if (!value) return invalid('The query cannot be read.');
    return ok({
      object: 'search_result',
      data: intents.filter(({ metadata }) => metadata[key] === value),
      has_more: false,
    });
  }

  function route(method: string, path: string, params: Params): Answer {
    switch (`${method} ${path}`) {
      case 'POST /v1/payment_methods':
        return ok({ id: params['card[token]']?.replace('tok_', 'pm_card_') });
      case 'POST /v1/payment_intents':
        return createIntent(params);
      case 'GET /v1/payment_intents/search':
        return searchIntents(params);
      case 'POST /v1/refunds':
        return createRefund(params.payment_intent, Number(params.amount), metadataOf(params));
      case 'GET /v1/refunds':
        return listRefunds(params);
    }
    const [, , resource, id, action] = path.split('/');
    const found = (resource === 'refunds' ? refunds : intents).find((object) => object.id === id);
    if (!found) return missing(id);
    return method === 'POST' && 'client_secret' in found ? changeIntent(found, action, params) : ok(found);
  }

  return {
    route,
    intents,
    charges,
    refunds,
    /** The customer or their bank finishes an intent that was waiting. */
    settle(intentId: string, outcome: 'succeeded' | 'failed') {
      const intent = intents.find(({ id }) => id === intentId);
      if (!intent || ['succeeded', 'canceled'].includes(intent.status))
        throw new Error(`${intentId} is not waiting`);
      return move(intent, outcome === 'failed' ? 'requires_payment_method' : outcome);
    },
    refundInDashboard(intentId: string, amount: number) {
      const { status, body } = createRefund(intentId, amount, {});
      if (status !== 200) throw new Error(JSON.stringify(body));
      return body as Refund;
    },
  };
}
