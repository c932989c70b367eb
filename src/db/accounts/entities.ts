import { defineEntity } from '@mikro-orm/core';
import type { Role } from '../../domain/access/permissions.js';
import type { Locale } from '../../domain/kernel/locale.js';
import type { Address } from '../../domain/values/address.js';

export const UserEntity = defineEntity({
  name: 'User',
  tableName: 'users',
  properties: (p) => ({
    id: p.uuid().primary(),
    email: p.text().unique('users_email'),
    emailVerified: p.boolean(),
    passwordHash: p.text(),
    name: p.text(),
    phone: p.text().nullable(),
    locale: p.text().$type<Locale>(),
    role: p.text().$type<Role>().index('users_role'),
    active: p.boolean(),
    addresses: p.json<readonly Address[]>(),
    createdAt: p.datetime(),
  }),
});

export const SignInEntity = defineEntity({
  name: 'SignIn',
  tableName: 'sign_ins',
  properties: (p) => ({
    id: p.uuid().primary(),
    userId: () =>
      p
        .manyToOne(UserEntity)
        .mapToPk()
        .fieldName('user_id')
        .nullable()
        .deleteRule('cascade')
        .index('sign_ins_user'),
    guestId: p.uuid().nullable(),
    ipAddress: p.text().nullable(),
    createdAt: p.datetime(),
    refreshedAt: p.datetime(),
    expiresAt: p.datetime().index('sign_ins_expiry'),
  }),
  checks: [{ name: 'sign_ins_user_or_guest', expression: 'num_nonnulls(user_id, guest_id) = 1' }],
});

export const RefreshTokenEntity = defineEntity({
  name: 'RefreshToken',
  tableName: 'refresh_tokens',
  properties: (p) => ({
    hash: p.text().primary(),
    signInId: () =>
      p
        .manyToOne(SignInEntity)
        .mapToPk()
        .fieldName('sign_in_id')
        .deleteRule('cascade')
        .index('refresh_tokens_sign_in'),
    spentAt: p.datetime().nullable().index('refresh_tokens_spent'),
  }),
});

export const MailTokenEntity = defineEntity({
  name: 'MailToken',
  tableName: 'mail_tokens',
  properties: (p) => ({
    hash: p.text().primary(),
    userId: () =>
      p.manyToOne(UserEntity).mapToPk().fieldName('user_id').deleteRule('cascade').index('mail_tokens_user'),
    purpose: p.text(),
    expiresAt: p.datetime(),
  }),
});
