import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { startNode, tillwright } from '../../support/processes.js';
import { shopEnv, startShop, visit } from '../../support/shop.js';
import { buy, card, expectCleanBooks, placeOrder, readOrder, stock } from '../../support/shopping.js';
import { startStripeServer } from '../../support/stripe-server.js';

const stripe = await startStripeServer();
afterAll(() => stripe.close());

const env = {
  TILLWRIGHT_PAYMENT_GATEWAY: 'stripe',
  TILLWRIGHT_STRIPE_SECRET_KEY: stripe.secretKey,
  TILLWRIGHT_STRIPE_WEBHOOK_SECRET: stripe.webhookSecret,
  TILLWRIGHT_STRIPE_API_URL: stripe.url,
};
const shop = await startShop({ env });
const tell = async (type, object) =>
  (await fetch(`${shop.url}/webhooks/stripe`, stripe.event(type, object))).status;

it.each([
  ['KWD', '18.600', 18600],
  ['JPY', '80', 80],
])('sends %s %s as %i', async (currency, price, amount) => {
  const local = await startShop({ env: { ...env, TILLWRIGHT_CURRENCY: currency } });
  await buy(await local.customer(), { [await stock(local, { price })]: 1 });
  expect(stripe.intents.at(-1)).toMatchObject({
    amount,
    currency: currency.toLowerCase(),
    status: 'succeeded',
  });
});

it('hands over the client secret, and returns the money if that attempt succeeds after another did', async () => {
  const buyer = await shop.customer();
  const orderNumber = await placeOrder(buyer, { [await stock(shop)]: 1 });
  const waiting = await buyer.succeed(
    'payOrder',
    { orderNumber, method: card('pm_card_threeDSecure2Required') },
    'status clientSecret',
  );
  const intent = stripe.intents.at(-1);
  expect(waiting).toEqual({ status: 'PENDING', clientSecret: intent.client_secret });

  await buyer.succeed('payOrder', { orderNumber, method: card() });
  stripe.settle(intent.id, 'succeeded');
  expect(await tell('payment_intent.succeeded', intent)).toBe(200);
  expect(await tell('refund.created', stripe.refunds.at(-1))).toBe(200);

  expect(await readOrder(buyer, orderNumber, 'status payments { refunded { amount } }')).toEqual({
    status: 'CONFIRMED',
    payments: [{ refunded: { amount: '10.00' } }, { refunded: { amount: '0.00' } }],
  });
  await expectCleanBooks(shop);
});

it('confirms once when the success event overtakes the answer to payOrder', async () => {
  const buyer = await shop.customer();
  const orderNumber = await placeOrder(buyer, { [await stock(shop)]: 1 });
  const held = stripe.disrupt('hold');
  const paying = buyer.succeed('payOrder', { orderNumber, method: card() });
  await held;
  expect(await tell('payment_intent.succeeded', stripe.intents.at(-1))).toBe(200);
  stripe.recover();
  await paying;

  expect(await readOrder(buyer, orderNumber, 'history { step } payments { status }')).toEqual({
    history: [{ step: 'PLACED' }, { step: 'PAID' }],
    payments: [{ status: 'SUCCEEDED' }],
  });
});

it('follows a refund made in the dashboard, also when it fails later', async () => {
  const buyer = await shop.customer();
  const { orderNumber } = await buy(buyer, { [await stock(shop)]: 1 });
  const refunded = async () =>
    (await readOrder(buyer, orderNumber, 'payments { refunded { amount } }')).payments[0].refunded.amount;
  stripe.refundInDashboard(stripe.intents.at(-1).id, 250);
  const refund = stripe.refunds.at(-1);

  await tell('refund.created', refund);
  expect(await refunded()).toBe('2.50');
  await tell('refund.failed', { ...refund, status: 'failed' });
  await tell('refund.updated', refund);
  expect(await refunded()).toBe('0.00');
  expect(
    await tell('refund.created', { ...refund, id: 're_other', payment_intent: 'pi_of_another_shop' }),
  ).toBe(200);
});

it('charges once and confirms the order when the process is killed between the charge and storing it', async () => {
  const settings = await shopEnv(env);
  const doomed = await startNode(settings);
  onTestFinished(() => doomed.stop('SIGKILL'));
  const before = visit(doomed.url, settings.DATABASE_URL);
  const buyer = await before.customer();
  const orderNumber = await placeOrder(buyer, { [await stock(before)]: 1 });
  const chargesBefore = stripe.charges.length;

  const charged = stripe.disrupt('hold');
  const paying = buyer.mutate('payOrder', { orderNumber, method: card() }).catch(() => 'lost');
  await charged;
  await doomed.stop('SIGKILL');
  stripe.recover();
  expect(await paying).toBe('lost');
  expect(await before.sql('select status from payments')).toEqual([{ status: 'PENDING' }]);

  const restarted = await startNode(settings);
  onTestFinished(() => restarted.stop('SIGKILL'));
  const admin = await visit(restarted.url, settings.DATABASE_URL).admin();
  await vi.waitFor(async () => expect(await readOrder(admin, orderNumber)).toEqual({ status: 'CONFIRMED' }), {
    timeout: 40_000,
    interval: 500,
  });
  expect(stripe.charges).toHaveLength(chargesBefore + 1);
  expect(await tillwright(['check'], settings)).toMatchObject({ code: 0 });
  await restarted.stop();
}, 120_000);
