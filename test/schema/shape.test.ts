import {
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isUnionType,
  parse,
  validate,
} from 'graphql';
import { describe, expect, it } from 'vitest';
import { graphiqlTabs } from '../../src/http/graphiql-tabs.js';
import { schema } from '../../src/schema/schema.js';

const fieldsOf = (type) => Object.values(type?.getFields() ?? {});
const typesOf = (name) =>
  Object.fromEntries(fieldsOf(schema.getType(name)).map((field) => [field.name, String(field.type)]));

describe.each(fieldsOf(schema.getMutationType()))('$name', (mutation) => {
  const prefix = mutation.name[0].toUpperCase() + mutation.name.slice(1);

  it('has the four result types', () => {
    expect(String(mutation.type)).toBe(`${prefix}Result!`);
    expect(schema.getType(`${prefix}Result`).getTypes().map(String).sort()).toEqual([
      `${prefix}Failure`,
      `${prefix}Success`,
    ]);
    expect(typesOf(`${prefix}Success`)).toEqual({ value: expect.stringMatching(/!$/) });
    expect(typesOf(`${prefix}Failure`)).toEqual({
      errors: `[${prefix}Error!]!`,
      message: 'String!',
      userErrors: '[UserError!]!',
    });
    expect(schema.getType(`${prefix}Failure`).getInterfaces().map(String)).toEqual(['Failure']);

    const errors = schema.getType(`${prefix}Error`);
    expect(isUnionType(errors)).toBe(true);
    for (const member of errors.getTypes()) expect(member.getInterfaces().map(String)).toEqual(['UserError']);
    expect(errors.getTypes().map(String)).toEqual(
      expect.arrayContaining(mutation.extensions.useCase.errors.map(({ name }) => name)),
    );
  });
});

it('ties every root field to the use case of its name, which declares who may call it', () => {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].flatMap(
    fieldsOf,
  );
  for (const { name, description, extensions } of roots) {
    expect(extensions.useCase).toMatchObject({ name, access: { admits: expect.any(Function) } });
    expect(description).toContain(`Allowed: ${extensions.useCase.access.description}.`);
  }
});

it('describes everything', () => {
  const ours = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
  const parts = ours.flatMap((type) => {
    const hasFields = isObjectType(type) || isInterfaceType(type) || isInputObjectType(type);
    const members = hasFields
      ? fieldsOf(type).flatMap((field) => [field, ...(field.args ?? [])])
      : isEnumType(type)
        ? type.getValues()
        : [];
    return [type, ...members].map(({ name, description }) => ({ name: `${type.name}.${name}`, description }));
  });
  expect(parts.filter(({ description }) => !description)).toEqual([]);
});

it('opens GraphiQL on valid operations', () => {
  expect(graphiqlTabs.flatMap(({ query }) => validate(schema, parse(query)))).toEqual([]);
});
