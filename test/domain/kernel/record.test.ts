import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { crossCheck, defineRecord, fieldErrors, modify } from '../../../src/result.js';
import { problems, seeded, valid } from './problems.js';

const Guest = defineRecord(z.object({ name: z.string().trim().min(1) }));
const Stay = defineRecord(
  crossCheck(
    z.object({
      guest: Guest.schema,
      from: z.date(),
      to: z.date(),
      rooms: z.array(z.object({ beds: z.int().min(1) })),
    }),
    ['from', 'to'],
    ({ from, to }) => (from < to ? [] : [fieldErrors.invalidValue().at('to')]),
  ),
);
const Box = defineRecord(z.object({ content: z.unknown() }));

const fields = () => ({
  guest: { name: ' Guest ' },
  from: new Date(1000),
  to: new Date(2000),
  rooms: [{ beds: 2 }],
});
const stay = valid(Stay.from(fields()));

describe('from', () => {
  it('gives the parsed fields and nothing else', () => {
    expect(stay).toEqual({ ...fields(), guest: { name: 'Guest' } });
    expect(Object.keys(stay)).toEqual(['guest', 'from', 'to', 'rooms']);
  });

  it('reports fields, nested records, unknown keys and cross-field rules at once', () => {
    const input = {
      guest: { name: '', age: 1 },
      from: new Date(2),
      to: new Date(1),
      rooms: [{ beds: 0 }],
      pets: 1,
    };
    expect(problems(Stay.from(input))).toEqual([
      'guest.name: REQUIRED',
      'guest.age: UNKNOWN_FIELD',
      'rooms.0.beds: NUMBER_TOO_SMALL',
      'pets: UNKNOWN_FIELD',
      'to: INVALID_VALUE',
    ]);
  });

  it('skips a cross-field rule whose own fields did not parse', () => {
    expect(problems(Stay.from({ ...fields(), from: null }))).toEqual(['from: REQUIRED']);
    expect(problems(Stay.from('stay'))).toEqual(['INVALID_VALUE']);
  });

  it('neither freezes nor shares what it was given', () => {
    const content = { list: [1], at: new Date(1) };
    const box = valid(Box.from({ content }));
    content.list.push(2);
    content.at.setTime(2);
    expect(box.content).toEqual({ list: [1], at: new Date(1) });
  });
});

describe.each([
  ['with', (record, changes) => record.with(changes)],
  ['modify', modify],
])('%s', (_, change) => {
  it('gives a record of the same kind, and leaves the original alone', () => {
    const changed = valid(change(stay, { rooms: [], to: undefined }));
    expect(changed).toEqual({ ...stay, rooms: [] });
    expect(Object.getPrototypeOf(changed)).toBe(Object.getPrototypeOf(stay));
    expect(stay.rooms).toEqual([{ beds: 2 }]);
  });

  it('checks the changed record as a whole', () => {
    expect(problems(change(stay, { from: new Date(3000), pets: 1 }))).toEqual([
      'pets: UNKNOWN_FIELD',
      'to: INVALID_VALUE',
    ]);
  });

  it('changes a nested record', () => {
    const guest = valid(change(stay.guest, { name: 'Other' }));
    expect(valid(change(stay, { guest })).guest.name).toBe('Other');
  });
});

describe('a record', () => {
  it('is read-only all the way down', () => {
    const { content } = valid(Box.from({ content: { map: new Map([[1, [1]]]), set: new Set([1]) } }));
    const changes = [
      () => Object.assign(stay, { rooms: [] }),
      () => Object.assign(stay.guest, { name: 'Other' }),
      () => Object.assign(stay.rooms[0], { beds: 9 }),
      () => stay.rooms.pop(),
      () => stay.from.setFullYear(2000),
      () => content.map.clear(),
      () => content.map.get(1).pop(),
      () => content.set.add(2),
    ];
    for (const change of changes) expect(change).toThrow(TypeError);
  });

  it.each([
    ['a Map', new Map([['a', 1]])],
    ['a Set', new Set([1])],
    ['bytes', new Uint8Array([1, 2])],
    ['a URL', new URL('https://example.com/a')],
    ['a key named __proto__', JSON.parse('{"__proto__":{"a":1}}')],
  ])('keeps %s', (_, content) => {
    expect(valid(Box.from({ content })).content).toEqual(content);
  });

  it('is restored without a check', () => {
    const guest = Guest.restore({ name: '' });
    expect([guest.name, Object.isFrozen(guest)]).toEqual(['', true]);
    expect(problems(guest.with({}))).toEqual(['name: REQUIRED']);
  });

  it('never throws', () => {
    const cyclic = {};
    cyclic.self = cyclic;
    const broken = {
      get name() {
        throw new Error('boom');
      },
    };
    for (const result of [
      Box.from({ content: cyclic }),
      Guest.from(broken),
      stay.guest.with(broken),
      stay.with(null),
    ])
      expect(problems(result)).toEqual(['INVALID_VALUE']);

    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
    });
    const answers = fc.property(anything, (input) => {
      expect(Stay.from(input).ok).toBe(false);
      expect(stay.with({ rooms: [input], pets: 1 }).ok).toBe(false);
    });
    fc.assert(answers, seeded);
  });
});
