import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table users (
        id uuid not null,
        email text not null,
        email_verified boolean not null,
        password_hash text not null,
        name text not null,
        phone text null,
        locale text not null,
        role text not null,
        active boolean not null,
        addresses jsonb not null,
        created_at timestamptz not null,
        constraint users_pkey primary key (id)
      );
      alter table users add constraint users_email unique (email);
      create index users_role on users (role);

      create table sign_ins (
        id uuid not null,
        user_id uuid null,
        guest_id uuid null,
        ip_address text null,
        created_at timestamptz not null,
        refreshed_at timestamptz not null,
        expires_at timestamptz not null,
        constraint sign_ins_pkey primary key (id),
        constraint sign_ins_user_or_guest check (num_nonnulls(user_id, guest_id) = 1)
      );
      create index sign_ins_user on sign_ins (user_id);
      create index sign_ins_expiry on sign_ins (expires_at);

      create table refresh_tokens (
        hash text not null,
        sign_in_id uuid not null,
        spent_at timestamptz null,
        constraint refresh_tokens_pkey primary key (hash)
      );
      create index refresh_tokens_sign_in on refresh_tokens (sign_in_id);
      create index refresh_tokens_spent on refresh_tokens (spent_at);

      create table mail_tokens (
        hash text not null,
        user_id uuid not null,
        purpose text not null,
        expires_at timestamptz not null,
        constraint mail_tokens_pkey primary key (hash)
      );
      create index mail_tokens_user on mail_tokens (user_id);

      alter table sign_ins add constraint sign_ins_user_id_foreign foreign key (user_id) references users (id) on update cascade on delete cascade;

      alter table refresh_tokens add constraint refresh_tokens_sign_in_id_foreign foreign key (sign_in_id) references sign_ins (id) on update cascade on delete cascade;

      alter table mail_tokens add constraint mail_tokens_user_id_foreign foreign key (user_id) references users (id) on update cascade on delete cascade;
    `);
  }
}
