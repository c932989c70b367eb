import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table api_keys (
        id uuid not null,
        name text not null,
        prefix text not null,
        secret_hash text not null,
        scopes jsonb not null,
        operations_per_minute int not null,
        maker_id uuid not null,
        created_at timestamptz not null,
        expires_at timestamptz null,
        revoked_at timestamptz null,
        constraint api_keys_pkey primary key (id)
      );
      alter table api_keys add constraint api_keys_secret_hash_unique unique (secret_hash);

      create table audit_entries (
        id uuid not null,
        action text not null,
        actor_kind text not null,
        actor_id text null,
        subject text null,
        details jsonb not null,
        request_id text not null,
        created_at timestamptz not null,
        constraint audit_entries_pkey primary key (id)
      );
      create index audit_entries_action_id_index on audit_entries (action, id);
      create index audit_entries_actor_id_id_index on audit_entries (actor_id, id);
      create index audit_entries_subject_id_index on audit_entries (subject, id);
      create index audit_entries_created_at_index on audit_entries (created_at);
    `);
  }
}
