import { expect, test } from 'vitest';
import { startShop } from '../../support/shop.js';
import { outcomes } from './signing-in.js';

const shop = await startShop();
const address = { street: '10 Downing Street', city: 'London', postalCode: 'sw1a2aa', country: 'GB' };

test('an omitted field stays, and null clears only an optional one', async () => {
  const customer = await shop.customer();
  const update = (input) => customer.succeed('updateProfile', input, 'name phone');
  expect(await update({ phone: '1-555-123-4567' })).toEqual({ name: 'Test Customer', phone: '+15551234567' });
  expect(await update({ name: 'Ada' })).toEqual({ name: 'Ada', phone: '+15551234567' });
  expect(await update({ phone: null })).toEqual({ name: 'Ada', phone: null });
  expect(await customer.fail('updateProfile', { name: null, phone: '123' })).toEqual([
    'REQUIRED name',
    'PHONE_INVALID phone',
  ]);
  expect(await customer.query('{ me { name phone } }')).toEqual({ me: { name: 'Ada', phone: null } });
});

test('a guest has no profile', async () => {
  expect(await (await shop.guest()).fail('updateProfile', { name: 'G' })).toEqual(['SIGN_IN_REQUIRED']);
});

test('an address is saved once however it is spelled, and can be removed', async () => {
  const customer = await shop.customer();
  await customer.succeed('addAddress', { address });
  const again = { address: { ...address, postalCode: 'SW1A 2AA' } };
  expect(await customer.succeed('addAddress', again, 'addresses { postalCode }')).toEqual({
    addresses: [{ postalCode: 'SW1A 2AA' }],
  });
  expect(await customer.fail('addAddress', { address: { ...address, postalCode: '1' } })).toEqual([
    'POSTAL_CODE_INVALID address.postalCode',
  ]);

  expect(await customer.succeed('removeAddress', { address }, 'addresses { city }')).toEqual({
    addresses: [],
  });
  expect(await customer.fail('removeAddress', { address })).toEqual(['ADDRESS_NOT_FOUND address']);
});

test('parallel additions are all kept, up to the limit', async () => {
  const customer = await shop.customer();
  const answers = Array.from({ length: 21 }, (_, index) =>
    customer.mutate('addAddress', { address: { ...address, street: `${index} High Street` } }),
  );
  expect(await outcomes(answers)).toEqual([...Array(20).fill('OK'), 'TOO_MANY_ADDRESSES']);
  expect((await customer.query('{ me { addresses { street } } }')).me.addresses).toHaveLength(20);
});
