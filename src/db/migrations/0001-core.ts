import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table discounts (
        id uuid not null,
        code text not null,
        currency text null,
        percent_off text null,
        amount_off bigint null,
        minimum_spend bigint null,
        starts_at timestamptz null,
        ends_at timestamptz null,
        usage_limit int null,
        per_customer_limit int null,
        active boolean not null,
        constraint discounts_pkey primary key (id),
        constraint discounts_percent_or_amount check (num_nonnulls(percent_off, amount_off) = 1)
      );
      create unique index discounts_code on discounts (lower(code));

      create table events (
        id uuid not null,
        type text not null,
        data jsonb not null,
        created_at timestamptz not null default now(),
        constraint events_pkey primary key (id)
      );

      create table exchange_rates (
        currency text not null,
        rate text not null,
        constraint exchange_rates_pkey primary key (currency)
      );

      create table idempotency_keys (
        caller_id text not null,
        key text not null,
        fingerprint text not null,
        operation_id uuid not null,
        answer text null,
        leased_until timestamptz not null,
        created_at timestamptz not null default now(),
        constraint idempotency_keys_pkey primary key (caller_id, key)
      );
      create index idempotency_keys_created_at_index on idempotency_keys (created_at);

      create table shipping_methods (
        code text not null,
        name text not null,
        countries jsonb not null,
        currency text not null,
        price bigint not null,
        price_per_kg bigint null,
        free_above bigint null,
        min_days int null,
        max_days int null,
        constraint shipping_methods_pkey primary key (code)
      );

      create table shop_facts (
        name text not null,
        value text not null,
        constraint shop_facts_pkey primary key (name)
      );

      create table tax_rates (
        id uuid not null,
        country text not null,
        region text null,
        percent text not null,
        applies_to_shipping boolean not null,
        constraint tax_rates_pkey primary key (id)
      );
      create unique index tax_rates_place on tax_rates (country, lower(region)) nulls not distinct;
    `);
  }
}
