import { maxSavedAddresses } from '../../domain/accounts/user.js';
import { addAddress } from '../../services/accounts/add-address.js';
import { closeAccount } from '../../services/accounts/close-account.js';
import { exportMyData } from '../../services/accounts/export-my-data.js';
import { findMe } from '../../services/accounts/queries.js';
import { removeAddress } from '../../services/accounts/remove-address.js';
import { updateProfile } from '../../services/accounts/update-profile.js';
import { builder } from '../builder.js';
import { answeredBy } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';
import { AddressInput } from '../values.js';
import { UserType } from './user.js';

builder.queryField('me', (t) =>
  t.field({
    type: UserType,
    nullable: true,
    ...answeredBy(findMe, 'The signed-in user; null for anyone else.'),
  }),
);

builder.queryField('exportMyData', (t) =>
  t.string(
    answeredBy(
      exportMyData,
      'The caller’s account, sign-ins, cart, orders and payments, as a JSON document.',
    ),
  ),
);

resultMutation(updateProfile, {
  description: 'Changes the caller’s own details.',
  value: UserType,
  input: builder.inputType('UpdateProfileInput', {
    description: 'An omitted field stays; null clears an optional one.',
    fields: (t) => ({
      name: t.string({ description: 'The user’s name.' }),
      phone: t.string({
        description: 'Without a country code, it is read as a number of the shop’s country.',
      }),
    }),
  }),
});

resultMutation(addAddress, {
  description: `Saves an address, up to ${maxSavedAddresses}. One that is saved already is not saved twice.`,
  value: UserType,
  input: builder.inputType('AddAddressInput', {
    description: 'What to save.',
    fields: (t) => ({
      address: t.field({ type: AddressInput, required: true, description: 'The address.' }),
    }),
  }),
});

resultMutation(removeAddress, {
  description: 'Forgets a saved address.',
  value: UserType,
  input: builder.inputType('RemoveAddressInput', {
    description: 'What to forget.',
    fields: (t) => ({
      address: t.field({
        type: AddressInput,
        required: true,
        description: 'With all its fields, as it was saved.',
      }),
    }),
  }),
});

resultMutation(closeAccount, {
  description: 'Deletes the caller’s account for good. Its orders stay, without their personal details.',
  value: 'Boolean',
  input: builder.inputType('CloseAccountInput', {
    description: 'Proof that the owner is asking.',
    fields: (t) => ({ password: t.string({ required: true, description: 'The account’s password.' }) }),
  }),
});
