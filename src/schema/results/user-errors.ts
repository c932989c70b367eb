import type { FieldMap, ObjectFieldBuilder, ObjectRef } from '@pothos/core';
import * as types from '../../domain/error-types.js';
import { ValidationError } from '../../domain/kernel/errors.js';
import type { ErrorType, UserError } from '../../domain/kernel/rule.js';
import { rules } from '../../domain/rules.js';
import { builder, type SchemaTypes } from '../builder.js';
import { describedEnum } from '../described-enum.js';
import { MoneyType } from '../values.js';

export const ErrorCode = describedEnum(
  'ErrorCode',
  'The rule that was broken. Later versions may add codes.',
  Object.fromEntries(rules.map(({ code, texts }) => [code, texts.en])),
);

export const UserErrorType = builder.interfaceRef<UserError>('UserError').implement({
  description: 'One problem that the caller can act on.',
  resolveType: (error) => error.__typename,
  fields: (t) => ({
    code: t.expose('code', { type: ErrorCode, description: 'The rule that was broken.' }),
    message: t.exposeString('message', { description: 'In the language that Accept-Language asks for.' }),
    path: t.exposeStringList('path', {
      description:
        'Where in `input` the problem is, such as ["variants", "1", "sku"]. Empty when it is no one field’s.',
    }),
  }),
});

const refs = new Map<ErrorType, ObjectRef<SchemaTypes, UserError>>();

export function errorRef(type: ErrorType): ObjectRef<SchemaTypes, UserError> {
  const ref = refs.get(type);
  if (!ref) throw new Error(`${type.name} has no GraphQL type.`);
  return ref;
}

function errorObject<Details>(
  type: ErrorType<string, Details>,
  description: string,
  fields?: (t: ObjectFieldBuilder<SchemaTypes, UserError<string, Details>>) => FieldMap,
): void {
  const ref = builder.objectRef<UserError<string, Details>>(type.name);
  ref.implement({ description, interfaces: [UserErrorType], fields });
  refs.set(type, ref as never);
}

const ErrorParam = builder.objectRef<[string, unknown]>('ErrorParam').implement({
  description: 'A value that went into a message.',
  fields: (t) => ({
    name: t.string({ description: 'Such as "max".', resolve: ([name]) => name }),
    value: t.string({ description: 'Such as "128".', resolve: ([, value]) => String(value) }),
  }),
});

errorObject(ValidationError, 'A part of the input breaks a rule.', (t) => ({
  params: t.field({
    type: [ErrorParam],
    description: 'For writing a message of your own.',
    resolve: ({ params }) => Object.entries(params),
  }),
}));
errorObject(types.UnauthenticatedError, 'The caller is not signed in, or the token has ended.');
errorObject(types.ForbiddenError, 'The caller lacks the permission.');
errorObject(types.NotFoundError, 'There is no such thing, or it is someone else’s.');
errorObject(types.ConflictError, 'The request collides with something that exists or is under way.');
errorObject(types.InvalidCredentialsError, 'A password or token is wrong.');
errorObject(types.InvalidStateError, 'The action does not fit the present state.');
errorObject(types.EmptyCartError, 'There is nothing to check out.');
errorObject(types.DiscountError, 'The discount code cannot be used.');
errorObject(types.ShippingError, 'The order cannot be delivered there, or not that way.');
errorObject(types.ServiceUnavailableError, 'An outside service is off, or gave no usable answer.');
errorObject(types.RateLimitedError, 'The caller has tried too often.', (t) => ({
  retryAfterSeconds: t.int({
    description: 'How long to wait.',
    resolve: ({ params }) => params.retryAfterSeconds,
  }),
}));
errorObject(types.InsufficientStockError, 'There are fewer units than were asked for.', (t) => ({
  sku: t.string({ description: 'The variant that is short.', resolve: ({ params }) => params.sku }),
  requested: t.int({ description: 'The units asked for.', resolve: ({ params }) => params.requested }),
  available: t.int({ description: 'The units there are.', resolve: ({ params }) => params.available }),
}));
errorObject(types.UnavailableItemError, 'A line of the cart is no longer for sale.', (t) => ({
  sku: t.string({ description: 'The variant that was withdrawn.', resolve: ({ params }) => params.sku }),
}));
errorObject(types.TotalChangedError, 'The total is not the expected one.', (t) => ({
  total: t.field({ type: MoneyType, description: 'The total now.', resolve: ({ params }) => params.total }),
}));
errorObject(
  types.PaymentDeclinedError,
  'The gateway refused. Nothing was moved, and it can be tried again.',
  (t) => ({
    reason: t.string({ description: 'The gateway’s own reason.', resolve: ({ params }) => params.reason }),
  }),
);
