import { expect, it } from 'vitest';
import { migrationProblems, schemaProblems } from '../../scripts/release/baseline.js';

it.each([
  ['type Query { name(id: ID): String!, more: Int }', 0],
  ['type Query { title(id: ID): String! }', 1],
  ['type Query { name(id: ID): String }', 1],
  ['type Query { name(id: ID!): String! }', 1],
])('finds in %s %i breaking changes', (now, count) => {
  expect(schemaProblems('type Query { name(id: ID): String! }', now)).toHaveLength(count);
});

it('allows only new migrations, after the released ones', () => {
  const before = { '0001-a.ts': 'a', '0003-c.ts': 'c' };
  expect(migrationProblems(before, { ...before, '0004-d.ts': 'd' })).toEqual([]);
  expect(migrationProblems(before, { '0001-a.ts': 'edited', '0002-b.ts': 'b' })).toEqual([
    expect.stringMatching(/^0001.*edited/),
    expect.stringMatching(/^0003.*removed/),
    expect.stringMatching(/^0002.*must come after 0003/),
  ]);
});
