import * as z from 'zod';
import { roles } from '../access/permissions.js';
import type { ShopDefaults } from '../shop.js';
import { Address } from '../values/address.js';
import { Email } from '../values/email.js';
import { Id } from '../values/id.js';
import { clearable, optional } from '../values/optional.js';
import { pageInput } from '../values/page.js';
import { phoneIn } from '../values/phone.js';
import { line } from '../values/text.js';
import { Password, UserName } from './user.js';

/** A credential has no rules of form: one that is malformed is simply wrong. */
const Credential = z.string();

export const registerInput = ({ country }: ShopDefaults) =>
  z.strictObject({ email: Email, name: UserName, password: Password, phone: optional(phoneIn(country)) });

export const loginInput = z.strictObject({ email: Credential, password: Credential });
export const refreshTokensInput = z.strictObject({ refreshToken: Credential });
export const logoutInput = refreshTokensInput;
export const endSignInInput = z.strictObject({ id: Id });

export const updateProfileInput = ({ country }: ShopDefaults) =>
  z.strictObject({ name: UserName.optional(), phone: clearable(phoneIn(country)) });

export const addAddressInput = z.strictObject({ address: Address.schema });
export const removeAddressInput = addAddressInput;

export const changePasswordInput = z.strictObject({ currentPassword: Credential, newPassword: Password });
export const requestPasswordResetInput = z.strictObject({ email: Email });
export const resetPasswordInput = z.strictObject({ token: Credential, newPassword: Password });
export const verifyEmailInput = z.strictObject({ token: Credential });
export const closeAccountInput = z.strictObject({ password: Credential });

export const usersInput = pageInput.safeExtend({
  search: optional(line(254)),
  role: optional(z.enum(roles)),
});
export const setUserRoleInput = z.strictObject({ userId: Id, role: z.enum(roles) });
export const deactivateUserInput = z.strictObject({ userId: Id });
export const reactivateUserInput = deactivateUserInput;
