import type { Delivery } from '../../domain/webhooks/delivery.js';
import type { Webhook } from '../../domain/webhooks/webhook.js';
import type { WebhookDeliveries, WebhookRepositories, Webhooks } from '../../services/webhooks/ports.js';
import { newestPage } from '../newest-page.js';
import type { Session } from '../session.js';
import { allOf, type Sql, sql } from '../sql.js';
import { tableOf } from '../table.js';
import { WebhookDeliveryEntity, WebhookEntity } from './entities.js';

const webhookTable = tableOf(WebhookEntity);
const deliveryTable = tableOf(WebhookDeliveryEntity);

function webhooks(session: Session): Webhooks {
  return {
    async add(webhook) {
      await session.query(webhookTable.insert(webhook));
    },
    find: async (id) =>
      (await session.query<Webhook>(sql`select ${webhookTable.columns} from webhooks where id = ${id}`))[0],
    remove: async (id) => (await session.em.nativeDelete(WebhookEntity, id)) > 0,
    list: (page) => newestPage(session, page, { table: webhookTable, toNode: (row) => row }),
  };
}

/** The deliveries of a removed webhook stay, unseen, until their events are forgotten. */
const hasWebhook = sql`exists (select from webhooks where webhooks.id = webhook_id)`;

function webhookDeliveries(session: Session): WebhookDeliveries {
  async function one(rest: Sql): Promise<Delivery | undefined> {
    const [row] = await session.query<Delivery>(
      sql`select ${deliveryTable.columns} from webhook_deliveries where ${hasWebhook} and ${rest}`,
    );
    return row;
  }

  return {
    async add(delivery) {
      await session.query(deliveryTable.insert(delivery));
    },
    async save({ id, status, attempts, nextAttemptAt }) {
      const changes = deliveryTable.assign({ status, attempts, nextAttemptAt });
      await session.query(sql`update webhook_deliveries set ${changes} where id = ${id}`);
    },
    find: (id) => one(sql`id = ${id}`),
    lock: (id) => one(sql`id = ${id} for no key update`),
    list: ({ webhookId, status }, page) =>
      newestPage(session, page, {
        table: deliveryTable,
        filter: allOf([hasWebhook, sql`webhook_id = ${webhookId}`, status && sql`status = ${status}`]),
        toNode: (row) => row,
      }),
  };
}

export function webhookRepositories(session: Session): WebhookRepositories {
  return { webhooks: webhooks(session), webhookDeliveries: webhookDeliveries(session) };
}
