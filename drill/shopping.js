import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { createClient, NetworkError, ServerError } from '../dist/sdk/index.js';
import { pause, pick, sometimes } from './chance.js';
import { admin } from './cluster.js';

/** The last sells out, and comes back with cancellations and refunds. */
const stockBySku = { MUG: 100_000, TEE: 100_000, PRINT: 15 };
const skus = Object.keys(stockBySku);

const shippingAddress = {
  name: 'Test Customer',
  street: '1 Main Street',
  city: 'San Francisco',
  region: 'CA',
  postalCode: '94105',
  country: 'US',
};

function certain(result) {
  assert(result.ok, JSON.stringify(result.errors));
  return result.value;
}

/** Stocks the shop, and gives the day of trading that the shoppers share. */
export async function openShop(cluster, receiver) {
  const connect = () => createClient({ url: 'http://127.0.0.1', fetch: cluster.fetch, retries: 6 });
  const staff = connect();
  certain(await staff.login(admin));
  receiver.secret = certain(await staff.createWebhook({ url: receiver.url })).secret;
  for (const [sku, stock] of Object.entries(stockBySku))
    certain(await staff.createProduct({ name: sku, variants: [{ sku, stock, price: { amount: '12.35' } }] }));
  return {
    connect,
    staff,
    isOver: false,
    acknowledged: { orders: [], payments: [], cancellations: [], refunds: [] },
  };
}

/** A call that gets no answer may or may not have been done, and so acknowledges nothing. */
function unanswered(fault) {
  if (fault instanceof NetworkError || fault instanceof ServerError) return { ok: false };
  throw fault;
}

async function refund({ staff, acknowledged }, paymentId, sku) {
  const note = randomUUID();
  const restock = sometimes(0.5) ? [{ sku, quantity: 1 }] : [];
  const amount = { amount: pick(['1.00', '7.00', '12.35']) };
  const refunded = await staff.refundPayment({ paymentId, amount, restock, note }).catch(unanswered);
  if (refunded.ok) acknowledged.refunds.push(note);
}

async function pay(day, buyer, orderNumber, sku) {
  const method = { card: { token: sometimes(0.15) ? 'tok_declined' : 'tok_visa' } };
  const paid = await buyer.payOrder({ orderNumber, method }).catch(unanswered);
  if (!paid.ok || paid.value.status !== 'SUCCEEDED') return;
  day.acknowledged.payments.push(paid.value.id);
  if (sometimes(0.3)) await Promise.all([refund(day, paid.value.id, sku), refund(day, paid.value.id, sku)]);
}

async function cancel({ acknowledged }, buyer, orderNumber) {
  if ((await buyer.cancelOrder({ orderNumber }).catch(unanswered)).ok)
    acknowledged.cancellations.push(orderNumber);
}

async function visit(day) {
  const buyer = day.connect();
  const sku = pick(skus);
  await buyer.variant({ sku });
  certain(await buyer.signInAsGuest());
  if (!(await buyer.addToCart({ sku, quantity: pick([1, 2]) })).ok) return;
  const placed = await buyer.checkout({ shippingAddress, email: 'guest@example.com' });
  if (!placed.ok) return;
  const { number } = placed.value;
  day.acknowledged.orders.push(number);

  const paying = () => pay(day, buyer, number, sku);
  const cancelling = () => cancel(day, buyer, number);
  await pick([
    paying,
    cancelling,
    () => paying().then(paying),
    () => paying().then(cancelling),
    () => Promise.all([paying(), paying()]),
    () => Promise.all([paying(), cancelling()]),
  ])();
}

/** One guest after another. A guest does not wait for the one before, who may be stuck on a dead node's payment. */
export async function shop(day) {
  const visits = [];
  while (!day.isOver) {
    visits.push(visit(day).catch(unanswered));
    await Promise.race([visits.at(-1), pause(2_000, 3_000)]);
    await pause(20, 200);
  }
  await Promise.all(visits);
}
