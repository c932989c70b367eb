import * as z from 'zod';
import { roles } from '../access/permissions.js';
import { locales } from '../kernel/locale.js';
import { defineRecord, type RecordOf } from '../kernel/record.js';
import { Address } from '../values/address.js';
import { Email } from '../values/email.js';
import { E164 } from '../values/phone.js';
import { line, verbatim } from '../values/text.js';

export const maxSavedAddresses = 20;

export const UserName = line(200);
export const Password = verbatim(128, 8);

/** The password's hash is no part of it, so no answer, export or log can hold it. */
export const User = defineRecord(
  z.strictObject({
    id: z.guid(),
    email: Email,
    emailVerified: z.boolean(),
    name: UserName,
    phone: E164.nullable(),
    /** The language of the user's mail. */
    locale: z.enum(locales),
    role: z.enum(roles),
    active: z.boolean(),
    addresses: z.array(Address.schema).max(maxSavedAddresses),
    createdAt: z.date(),
  }),
);
export type User = RecordOf<typeof User>;

export function isActiveAdmin({ role, active }: User): boolean {
  return role === 'ADMIN' && active;
}
