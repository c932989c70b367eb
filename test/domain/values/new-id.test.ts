import { validate, version } from 'uuid';
import { expect, it } from 'vitest';
import { newId } from '../../../src/domain/values/id.js';

it('makes version 7 ids that only go up, each with random bytes of its own', () => {
  const ids = Array.from({ length: 2_000 }, newId);
  expect(ids.filter((id) => !validate(id) || version(id) !== 7)).toEqual([]);
  expect(ids).toEqual(ids.toSorted());
  expect(new Set(ids.map((id) => id.slice(-10))).size).toBe(ids.length);
});
