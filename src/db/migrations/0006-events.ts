import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table webhooks (
        id uuid not null,
        url text not null,
        event_types jsonb not null,
        secret text not null,
        created_at timestamptz not null,
        constraint webhooks_pkey primary key (id)
      );

      create table webhook_deliveries (
        id uuid not null,
        webhook_id uuid not null,
        event_id uuid not null,
        status text not null,
        attempts jsonb not null,
        next_attempt_at timestamptz null,
        constraint webhook_deliveries_pkey primary key (id)
      );
      create index webhook_deliveries_event_id_index on webhook_deliveries (event_id);
      create index webhook_deliveries_webhook_id_id_index on webhook_deliveries (webhook_id, id);

      alter table webhook_deliveries add constraint webhook_deliveries_event_id_foreign foreign key (event_id) references events (id) on update cascade on delete cascade;
    `);
  }
}
