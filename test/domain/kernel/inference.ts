// Never run: inference.test.ts has the compiler check this file.
import { expectTypeOf } from 'vitest';
import * as z from 'zod';
import {
  addErrors,
  chain,
  chainAsync,
  combine,
  defineErrors,
  defineRecord,
  dropErrors,
  type ErrorOf,
  errorType,
  failure,
  filter,
  fold,
  type HiddenError,
  hasErrorOfType,
  hasErrors,
  isSuccess,
  keepErrors,
  map,
  mapErrors,
  modify,
  type RecordOf,
  type Result,
  rule,
  success,
  unwrapOr,
  ValidationError,
  type ValueOf,
} from '../../../src/result.js';

type Missing = { __typename: 'Missing'; id: string };
type Taken = { __typename: 'Taken'; name: string };
declare const missing: Missing;
declare const taken: Taken;
declare const counted: Result<number, 'uncounted'>;
declare const found: Result<string, Missing | Taken>;

// Guards narrow both branches.
if (isSuccess(counted)) expectTypeOf(counted.value).toEqualTypeOf<number>();
else expectTypeOf(counted.errors[0]).toEqualTypeOf<'uncounted'>();
if (hasErrors(counted)) expectTypeOf(counted.errors[0]).toEqualTypeOf<'uncounted'>();
else expectTypeOf(counted.value).toEqualTypeOf<number>();

// @ts-expect-error A Failure holds at least one error.
failure();
// @ts-expect-error There is no value before a guard.
counted.value;

// A function with several exits needs no annotation, and neither does what takes its result.
function lookUp(count: number) {
  if (count < 0) return failure(missing);
  if (count > 9) return failure(taken);
  return success(String(count));
}
const looked = lookUp(1);
if (hasErrors(looked)) expectTypeOf(looked.errors[0]).toEqualTypeOf<Missing | Taken>();
else expectTypeOf(looked.value).toEqualTypeOf<string>();
if (isSuccess(looked)) expectTypeOf(looked.value).toEqualTypeOf<string>();
else expectTypeOf(looked.errors[0]).toEqualTypeOf<Missing | Taken>();

expectTypeOf(chain(counted, lookUp)).toEqualTypeOf<Result<string, 'uncounted' | Missing | Taken>>();
expectTypeOf(chainAsync(counted, async (count) => lookUp(count))).toEqualTypeOf<
  Promise<Result<string, 'uncounted' | Missing | Taken>>
>();
expectTypeOf(chain(lookUp(1), (text) => success(text.length))).toEqualTypeOf<
  Result<number, Missing | Taken>
>();
expectTypeOf(chainAsync(Promise.resolve(lookUp(1)), (text) => success(text.length))).toEqualTypeOf<
  Promise<Result<number, Missing | Taken>>
>();
expectTypeOf(map(lookUp(1), (text) => text.length)).toEqualTypeOf<Result<number, Missing | Taken>>();
expectTypeOf(mapErrors(lookUp(1), (error) => error.__typename)).toEqualTypeOf<
  Result<string, 'Missing' | 'Taken'>
>();
expectTypeOf(filter(lookUp(1), Boolean, (text) => text.length)).toEqualTypeOf<
  Result<string, Missing | Taken | number>
>();
expectTypeOf(
  fold(
    lookUp(1),
    (text) => text.length,
    ([first]) => first,
  ),
).toEqualTypeOf<number | Missing | Taken>();
expectTypeOf(addErrors(lookUp(1), [0])).toEqualTypeOf<Result<string, Missing | Taken | number>>();
expectTypeOf(unwrapOr(lookUp(1), null)).toEqualTypeOf<string | null>();
expectTypeOf(combine([counted, lookUp(1)])).toEqualTypeOf<
  Result<[number, string], 'uncounted' | Missing | Taken>
>();
expectTypeOf(combine([1, 2].map(lookUp))).toEqualTypeOf<Result<string[], Missing | Taken>>();
expectTypeOf(map(success(1), String)).toEqualTypeOf<Result<string, never>>();
expectTypeOf(chain(success(1), lookUp)).toEqualTypeOf<Result<string, Missing | Taken>>();

// Errors by type.
expectTypeOf(dropErrors(lookUp(1), 'Taken')).toEqualTypeOf<Result<string | undefined, Missing>>();
expectTypeOf(keepErrors(lookUp(1), ['Taken'])).toEqualTypeOf<Result<string, Taken | HiddenError>>();
hasErrorOfType(lookUp(1), 'Taken');
// @ts-expect-error This result has no such error.
hasErrorOfType(found, 'Other');

// Records keep their type, and are read-only all the way down.
const User = defineRecord(z.object({ name: z.string(), tags: z.array(z.object({ label: z.string() })) }));
type User = RecordOf<typeof User>;
declare const user: User;
const renamed = modify(user, { name: 'B' });
expectTypeOf<ValueOf<typeof renamed>>().toEqualTypeOf<User>();
expectTypeOf<ErrorOf<typeof renamed>>().toEqualTypeOf<ValidationError>();
expectTypeOf(user.with({ tags: user.tags })).toEqualTypeOf<Result<User, ValidationError>>();
expectTypeOf(User.from(user)).toEqualTypeOf<Result<User, ValidationError>>();
// @ts-expect-error There is no such field.
modify(user, { age: 1 });
// @ts-expect-error A name is text.
user.with({ name: 1 });
// @ts-expect-error Fields are read-only.
user.name = 'B';
// @ts-expect-error So are lists.
user.tags.push({ label: 'new' });

// A rule's parameters are its placeholders and its type's details.
const others = { de: '', fr: '', es: '' };
const errors = defineErrors({
  plain: rule(ValidationError, { en: 'No.', ...others }),
  short: rule(errorType<'Short', { available: number }>('Short'), {
    en: '{sku}: {wanted, plural, one {# item} other {# items}}.',
    ...others,
  }),
});
errors.plain();
expectTypeOf(errors.short({ sku: 'A', wanted: 2, available: 1 }).params.available).toEqualTypeOf<number>();
// @ts-expect-error A placeholder is missing.
errors.short({ sku: 'A', available: 1 });
// @ts-expect-error A detail is missing.
errors.short({ sku: 'A', wanted: 2 });
// @ts-expect-error This rule takes no parameters.
errors.plain({ sku: 'A' });
// @ts-expect-error A language is missing.
rule(ValidationError, { en: 'No.', de: 'Nein.', fr: 'Non.' });
