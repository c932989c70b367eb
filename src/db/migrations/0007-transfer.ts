import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table import_keys (
        key_hash text not null,
        product_id uuid not null,
        constraint import_keys_pkey primary key (key_hash)
      );
      create index import_keys_product_id_index on import_keys (product_id);

      alter table import_keys add constraint import_keys_product_id_foreign foreign key (product_id) references products (id) on update cascade on delete cascade;
    `);
  }
}
