import type { Address } from '../domain/values/address.js';
import { amountOf, formatMoney, type Money } from '../domain/values/money.js';
import { builder } from './builder.js';

builder.scalarType('DateTime', {
  description: 'A time in ISO 8601, in UTC.',
  serialize: (time) => time.toISOString(),
});

export const MoneyType = builder.objectRef<Money>('Money').implement({
  description: 'An exact amount of one currency.',
  fields: (t) => ({
    amount: t.string({
      description: 'A decimal with the currency’s own digits: "19.90" USD, "80" JPY, "18.600" KWD.',
      resolve: amountOf,
    }),
    currency: t.exposeString('currency', { description: 'The ISO 4217 code.' }),
    formatted: t.string({
      description: 'For display, in the caller’s language.',
      resolve: (value, _args, { caller }) => formatMoney(value, caller.locale),
    }),
  }),
});

export const MoneyInput = builder.inputType('MoneyInput', {
  description: 'An exact amount of one currency.',
  fields: (t) => ({
    amount: t.string({
      required: true,
      description: 'Such as "19.90", with no more decimals than the currency has.',
    }),
    currency: t.string({ description: 'An ISO 4217 code. Defaults to the shop’s.' }),
  }),
});

const address = {
  name: 'Who receives it.',
  street: 'The street and number.',
  street2: 'A flat, a floor or a company.',
  city: 'The town or city.',
  region: 'The state or province. Needed in US, CA and AU.',
  postalCode: 'Needed where the country has them. Any case or spacing will do.',
  country: 'The ISO 3166 two-letter code.',
  phone: 'Stored in E.164. Without a country code, it is read as a number of the address’s country.',
};

export const AddressType = builder.objectRef<Address>('Address').implement({
  description: 'A postal address.',
  fields: (t) => ({
    name: t.exposeString('name', { nullable: true, description: address.name }),
    street: t.exposeString('street', { description: address.street }),
    street2: t.exposeString('street2', { nullable: true, description: address.street2 }),
    city: t.exposeString('city', { nullable: true, description: address.city }),
    region: t.exposeString('region', { nullable: true, description: address.region }),
    postalCode: t.exposeString('postalCode', { nullable: true, description: address.postalCode }),
    country: t.exposeString('country', { description: address.country }),
    phone: t.exposeString('phone', { nullable: true, description: address.phone }),
  }),
});

export const AddressInput = builder.inputType('AddressInput', {
  description: 'A postal address. Which of the optional parts are needed depends on the country.',
  fields: (t) => ({
    name: t.string({ description: address.name }),
    street: t.string({ required: true, description: address.street }),
    street2: t.string({ description: address.street2 }),
    city: t.string({ description: address.city }),
    region: t.string({ description: address.region }),
    postalCode: t.string({ description: address.postalCode }),
    country: t.string({ required: true, description: address.country }),
    phone: t.string({ description: address.phone }),
  }),
});

export const idempotencyKeyField = {
  description:
    'Any text of your own. For 24 hours, a repeat with this key gets the first answer and does nothing.',
};
