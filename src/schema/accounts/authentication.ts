import { login } from '../../services/accounts/login.js';
import { register } from '../../services/accounts/register.js';
import { signInAsGuest } from '../../services/accounts/sign-in-as-guest.js';
import { builder } from '../builder.js';
import { resultMutation } from '../results/result-mutation.js';
import { AuthTokensType } from './auth-tokens.js';

const adoptsGuest = 'Called with a guest’s token, it takes over that guest’s cart and orders.';

resultMutation(register, {
  description: `Makes a customer’s account and signs in to it. ${adoptsGuest}`,
  value: AuthTokensType,
  input: builder.inputType('RegisterInput', {
    description: 'A new account.',
    fields: (t) => ({
      email: t.string({ required: true, description: 'In any case.' }),
      name: t.string({ required: true, description: 'The user’s name.' }),
      password: t.string({ required: true, description: '8 to 128 characters.' }),
      phone: t.string({
        description: 'Without a country code, it is read as a number of the shop’s country.',
      }),
    }),
  }),
});

resultMutation(login, {
  description: `Signs in to an account. ${adoptsGuest}`,
  value: AuthTokensType,
  input: builder.inputType('LoginInput', {
    description: 'A user’s credentials.',
    fields: (t) => ({
      email: t.string({ required: true, description: 'In any case.' }),
      password: t.string({ required: true, description: 'The account’s password.' }),
    }),
  }),
});

resultMutation(signInAsGuest, {
  description: 'Gives tokens with which to fill a cart and buy, with no account.',
  value: AuthTokensType,
});
