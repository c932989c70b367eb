import { metadataKeys } from '../dist/adapters/payments/stripe-objects.js';
import { until } from './chance.js';

const unsettled = `
  select 'payment ' || id as what from payments
  where status = 'PENDING' or refunds @> '[{ "status": "PENDING" }]'
  union all select 'delivery ' || id from webhook_deliveries where status = 'PENDING'`;

export const untilSettled = (cluster) => until(180, async () => (await cluster.sql(unsettled)).length === 0);

const missingFrom = (held, wanted) => wanted.filter((item) => !held.includes(item));
const repeated = (items) => items.filter((item, index) => items.indexOf(item) !== index);
const differences = (some, others) => [...missingFrom(some, others), ...missingFrom(others, some)];
const succeeded = ({ status }) => status === 'SUCCEEDED';

function eventsOwed(orders, payments) {
  return [
    ...orders.map(({ number }) => `order.placed ${number}`),
    ...orders.filter(({ status }) => status === 'CANCELLED').map(({ number }) => `order.cancelled ${number}`),
    ...payments
      .filter((payment) => payment.pays_order)
      .map((payment) => `order.paid ${payment.order_number}`),
  ];
}

/** Each claim, with whatever contradicts it. */
export async function audit({ cluster, gateway, receiver, day: { acknowledged } }) {
  const orders = await cluster.sql('select number, status, customer_id from orders');
  const payments = await cluster.sql('select * from payments');
  const events = await cluster.sql('select id from events');
  const refunds = payments.flatMap((payment) => payment.refunds);
  const heard = [...receiver.events.values()].map(({ type, data }) => `${type} ${data.orderNumber}`);
  const tagsOf = (objects, key) => objects.map(({ metadata }) => metadata[metadataKeys[key]]);

  return {
    'orders were placed, paid, cancelled and refunded': Object.keys(acknowledged).filter(
      (kind) => acknowledged[kind].length === 0,
    ),
    'every acknowledged order exists': missingFrom(
      orders.map(({ number }) => number),
      acknowledged.orders,
    ),
    'no checkout made two orders': repeated(orders.map((order) => order.customer_id)),
    'every acknowledged payment, cancellation and refund holds': [
      ...missingFrom(
        payments.filter(succeeded).map(({ id }) => id),
        acknowledged.payments,
      ),
      ...missingFrom(
        orders.filter(({ status }) => status === 'CANCELLED').map(({ number }) => number),
        acknowledged.cancellations,
      ),
      ...missingFrom(
        refunds.filter(succeeded).map(({ note }) => note),
        acknowledged.refunds,
      ),
    ],
    'nobody was charged twice': repeated(tagsOf(gateway.charges, 'orderNumber')),
    'nobody was refunded twice': [
      ...repeated(tagsOf(gateway.refunds, 'refundId')),
      ...repeated(refunds.map(({ note }) => note).filter(Boolean)),
    ],
    'the shop and the gateway have the same charges': differences(
      payments.filter(succeeded).map(({ reference, amount }) => `${reference} ${amount}`),
      gateway.charges.map(({ id, amount }) => `${id} ${amount}`),
    ),
    'the shop and the gateway have the same refunds': differences(
      refunds.filter(succeeded).map(({ reference, amount }) => `${reference} ${amount}`),
      gateway.refunds.map(({ id, amount }) => `${id} ${amount}`),
    ),
    'nothing is left unsettled': (await cluster.sql(unsettled)).map(({ what }) => what),
    'every event was delivered, and no other': differences(
      events.map(({ id }) => id),
      [...receiver.events.keys()],
    ),
    'every order, payment and cancellation has its event': missingFrom(heard, eventsOwed(orders, payments)),
    'no node ended by itself': cluster.crashes,
    'both nodes are ready again': (await cluster.readiness()).filter(
      ({ status, redis }) => status !== 'ready' || redis !== 'up',
    ),
    '`tillwright check` is clean': await cluster.check(),
  };
}
