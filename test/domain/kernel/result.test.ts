import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import {
  addErrors,
  attempt,
  attemptAsync,
  chain,
  chainAsync,
  combine,
  dropErrors,
  errorsOf,
  errorType,
  failure,
  filter,
  fold,
  fromErrors,
  hasErrorOfType,
  hasErrors,
  hiddenError,
  isSuccess,
  joinMessages,
  keepErrors,
  map,
  mapErrors,
  success,
  unwrapOr,
} from '../../../src/result.js';
import { seeded } from './problems.js';

const two = success(2);
const failed = failure('a', 'b');
const double = (n) => n * 2;
const boom = () => {
  throw new Error('boom');
};

describe('making a result', () => {
  it('tells a Success from a Failure', () => {
    expect([isSuccess(two), hasErrors(two), errorsOf(two)]).toEqual([true, false, []]);
    expect([isSuccess(failed), hasErrors(failed), errorsOf(failed)]).toEqual([false, true, ['a', 'b']]);
  });

  it('fails only when there are errors, and keeps its own list of them', () => {
    const errors = ['a'];
    const result = fromErrors(errors, 2);
    errors.push('b');
    expect(result).toEqual(failure('a'));
    expect(fromErrors([], 2)).toEqual(two);
  });

  it('catches what a call throws or rejects with', async () => {
    const toError = (thrown) => thrown.message;
    expect(attempt(() => 2, toError)).toEqual(two);
    expect(attempt(boom, toError)).toEqual(failure('boom'));
    expect(await attemptAsync(async () => 2, toError)).toEqual(two);
    expect(await attemptAsync(async () => boom(), toError)).toEqual(failure('boom'));
    expect(await attemptAsync(boom, toError)).toEqual(failure('boom'));
  });

  it('is immutable, however it was made', () => {
    for (const result of [
      two,
      failed,
      map(two, double),
      mapErrors(failed, String),
      addErrors(two, ['a']),
      combine([failed]),
    ]) {
      expect(Object.isFrozen(result)).toBe(true);
      if (hasErrors(result)) expect(Object.isFrozen(result.errors)).toBe(true);
    }
  });
});

describe('working with a result', () => {
  it('maps a value or every error', () => {
    expect(map(two, double)).toEqual(success(4));
    expect(mapErrors(failed, (error) => error.toUpperCase())).toEqual(failure('A', 'B'));
    expect(mapErrors(two, boom)).toBe(two);
  });

  it('passes a Failure on without calling anything', async () => {
    const next = vi.fn();
    const results = [
      map(failed, next),
      chain(failed, next),
      await chainAsync(failed, next),
      filter(failed, next, next),
    ];
    expect(results).toEqual([failed, failed, failed, failed]);
    expect(next).not.toHaveBeenCalled();
  });

  it('chains promises and plain results alike', async () => {
    const first = chainAsync(two, async (n) => success(n + 1));
    expect(await chainAsync(first, (n) => failure(`got ${n}`))).toEqual(failure('got 3'));
  });

  it('lets a fault in a callback through', async () => {
    expect(() => map(two, boom)).toThrow('boom');
    expect(() => chain(two, boom)).toThrow('boom');
    await expect(chainAsync(two, boom)).rejects.toThrow('boom');
  });

  it('filters a value', () => {
    expect(filter(two, (n) => n > 1, boom)).toBe(two);
    expect(
      filter(
        two,
        (n) => n > 2,
        (n) => `${n} is small`,
      ),
    ).toEqual(failure('2 is small'));
  });

  it('folds and unwraps', () => {
    expect(fold(two, double, boom)).toBe(4);
    expect(fold(failed, boom, (errors) => errors.join())).toBe('a,b');
    expect([unwrapOr(two, 0), unwrapOr(failed, 0), unwrapOr(success(null), 0)]).toEqual([2, 0, null]);
  });

  it('adds errors', () => {
    expect(addErrors(failed, ['c'])).toEqual(failure('a', 'b', 'c'));
    expect(addErrors(two, ['c'])).toEqual(failure('c'));
    expect(addErrors(two, [])).toBe(two);
  });

  it('combines into every value or every error', () => {
    expect(combine([two, success('x')])).toEqual(success([2, 'x']));
    expect(combine([failed, two, failure('c')])).toEqual(failure('a', 'b', 'c'));
    expect(combine([])).toEqual(success([]));
  });

  it('handles more errors than fit in an argument list', () => {
    const many = combine(Array(200_000).fill(failure(1)));
    expect(errorsOf(addErrors(mapErrors(many, double), [3]))).toHaveLength(200_001);
  });
});

describe('errors by type', () => {
  const taken = { __typename: 'Taken', message: 'Taken.' };
  const secret = { __typename: 'Secret', message: 'Secret.' };
  const mixed = failure(secret, taken, secret);

  it('joins messages', () => {
    expect([joinMessages(mixed), joinMessages(mixed, '|'), joinMessages(two)]).toEqual([
      'Secret. Taken. Secret.',
      'Secret.|Taken.|Secret.',
      '',
    ]);
  });

  it('finds a type by itself or by its name', () => {
    expect([hasErrorOfType(mixed, 'Taken'), hasErrorOfType(mixed, errorType('Taken'))]).toEqual([true, true]);
    expect([hasErrorOfType(mixed, 'Other'), hasErrorOfType(two, 'Taken')]).toEqual([false, false]);
  });

  it('drops a type', () => {
    expect(dropErrors(mixed, 'Secret')).toEqual(failure(taken));
    expect(dropErrors(failure(secret), 'Secret')).toEqual(success(undefined));
    expect(dropErrors(two, 'Secret')).toBe(two);
  });

  it('keeps given types, with one neutral error for the rest', () => {
    expect(keepErrors(mixed, ['Taken'])).toEqual(failure(taken, hiddenError));
    expect(keepErrors(mixed, [], 'neutral')).toEqual(failure('neutral'));
    expect(keepErrors(mixed, ['Taken', 'Secret'])).toEqual(mixed);
    expect(keepErrors(two, [])).toBe(two);
  });
});

describe('laws', () => {
  const results = fc
    .tuple(fc.array(fc.string(), { maxLength: 2 }), fc.integer())
    .map(([errors, n]) => fromErrors(errors, n));
  const steps = fc.func(results);

  it('is a monad', () => {
    const laws = fc.property(fc.integer(), results, steps, steps, (n, result, f, g) => {
      expect(chain(success(n), f)).toEqual(f(n));
      expect(chain(result, success)).toEqual(result);
      expect(chain(chain(result, f), g)).toEqual(chain(result, (value) => chain(f(value), g)));
      expect(map(result, double)).toEqual(chain(result, (value) => success(double(value))));
    });
    fc.assert(laws, seeded);
  });

  it('loses no error when combining', () => {
    const law = fc.property(fc.array(results), (all) => {
      expect(errorsOf(combine(all))).toEqual(all.flatMap((result) => result.errors ?? []));
    });
    fc.assert(law, seeded);
  });
});
