import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create extension if not exists pg_trgm;
      create extension if not exists fuzzystrmatch;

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
        sort_name text not null,
        lowest_price bigint not null,
        search tsvector not null,
        constraint products_pkey primary key (id)
      );
      alter table products add constraint products_slug_unique unique (slug);
      create index products_by_name on products (sort_name, id);
      create index products_by_price on products (lowest_price, id);
      create index products_by_vendor on products (lower(vendor), id) where vendor is not null;
      create index products_by_category on products (lower(category), id) where category is not null;
      create index products_by_tag on products using gin ((lower(tags::text)::jsonb) jsonb_path_ops) with (gin_pending_list_limit = 128);
      create index products_search on products using gin (search) with (gin_pending_list_limit = 128);

      create table search_words (
        id bigserial primary key,
        word text not null
      );
      create index search_words_word_index on search_words (word);
      create index search_words_trigrams on search_words using gin (word gin_trgm_ops) with (gin_pending_list_limit = 128);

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
      -- Room on each page lets a change of stock stay on it, and so leave the indexes alone.
      alter table variants set (fillfactor = 85);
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
      create index stock_movements_by_variant on stock_movements (variant_id, id);

      alter table variants add constraint variants_product_id_foreign foreign key (product_id) references products (id) on update cascade;

      alter table stock_movements add constraint stock_movements_variant_id_foreign foreign key (variant_id) references variants (id) on update cascade;
    `);
  }
}
