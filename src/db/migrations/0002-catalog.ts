import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table products (
        id uuid not null,
        slug text not null,
        name text not null,
        description text not null,
        description_html text null,
        status text not null,
        vendor text null,
        category text null,
        tags jsonb not null,
        images jsonb not null,
        version int not null,
        constraint products_pkey primary key (id)
      );
      alter table products add constraint products_slug_unique unique (slug);

      create table variants (
        id uuid not null,
        product_id uuid not null,
        position int not null,
        sku text not null,
        options jsonb not null,
        currency text not null,
        price bigint not null,
        compare_at_price bigint null,
        prices jsonb not null,
        stock int not null,
        stock_policy text not null,
        barcode text null,
        weight_grams int null,
        removed boolean not null default false,
        constraint variants_pkey primary key (id),
        constraint variants_not_oversold check (stock >= 0 or stock_policy <> 'DENY'),
        constraint variants_price_not_negative check (price >= 0)
      );
      create index variants_product_id_index on variants (product_id);
      create unique index variants_sku on variants (sku) where not removed;

      create table stock_movements (
        id uuid not null,
        variant_id uuid not null,
        delta int not null,
        reason text not null,
        order_id uuid null,
        created_at timestamptz not null default now(),
        constraint stock_movements_pkey primary key (id)
      );
      create index stock_movements_variant_id_index on stock_movements (variant_id);

      alter table variants add constraint variants_product_id_foreign foreign key (product_id) references products (id) on update cascade;

      alter table stock_movements add constraint stock_movements_variant_id_foreign foreign key (variant_id) references variants (id) on update cascade;
    `);
  }
}
