import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table carts (
        customer_id uuid not null,
        currency text null,
        lines jsonb not null,
        constraint carts_pkey primary key (customer_id)
      );

      create table gateway_events (
        source text not null,
        id text not null,
        received_at timestamptz not null default now(),
        constraint gateway_events_pkey primary key (source, id)
      );

      create table orders (
        id uuid not null,
        number text not null,
        customer_id uuid not null,
        email text null,
        locale text not null,
        status text not null,
        lines jsonb not null,
        shipments jsonb not null,
        history jsonb not null,
        shipping_address jsonb not null,
        shipping_method jsonb null,
        discount_id uuid null,
        discount_code text null,
        currency text not null,
        exchange_rate text not null,
        tax_percent text not null,
        prices_include_tax boolean not null,
        subtotal bigint not null,
        discount bigint not null,
        shipping bigint not null,
        tax bigint not null,
        total bigint not null,
        expires_at timestamptz not null,
        created_at timestamptz not null,
        constraint orders_pkey primary key (id),
        constraint orders_add_up check (total = subtotal - discount + shipping + tax * (not prices_include_tax)::int),
        constraint orders_not_negative check (least(subtotal - discount, discount, shipping, tax) >= 0)
      );
      alter table orders add constraint orders_number_unique unique (number);
      create index orders_email_index on orders (email);
      create index orders_created_at_index on orders (created_at);
      create index orders_customer_id_id_index on orders (customer_id, id);
      create index orders_status_id_index on orders (status, id);
      create index orders_discount_uses on orders (discount_id) where discount_id is not null;

      create table payments (
        id uuid not null,
        order_id uuid not null,
        order_number text not null,
        status text not null,
        currency text not null,
        amount bigint not null,
        claimed bigint not null,
        gateway text not null,
        method jsonb null,
        reference text null,
        client_secret text null,
        failure_reason text null,
        pays_order boolean not null,
        refunds jsonb not null,
        created_at timestamptz not null,
        constraint payments_pkey primary key (id),
        constraint payments_not_overrefunded check (claimed <= amount)
      );
      create index payments_order_id_index on payments (order_id);
      create index payments_reference_index on payments (reference);
      create unique index payments_one_pays on payments (order_id) where pays_order;

      alter table orders add constraint orders_discount_id_foreign foreign key (discount_id) references discounts (id) on update cascade on delete restrict;

      alter table payments add constraint payments_order_id_foreign foreign key (order_id) references orders (id) on update cascade;
    `);
  }
}
