import type { InputObjectRef, ObjectRef, UnionRef } from '@pothos/core';
import * as z from 'zod';
import { type Failure, joinMessages } from '../../domain/kernel/result.js';
import type { UserError } from '../../domain/kernel/rule.js';
import { schemaFor } from '../../domain/shop.js';
import { possibleErrors } from '../../services/pipeline/possible-errors.js';
import type { UseCase } from '../../services/pipeline/use-case.js';
import { builder, type SchemaTypes } from '../builder.js';
import { useCaseField } from './use-case-field.js';
import { errorRef, UserErrorType } from './user-errors.js';

/** The errors plugin matches only subclasses of `Error`, so a Failure travels to it in one. */
class FailureCarrier extends Error {
  constructor(readonly failure: Failure<UserError>) {
    super(joinMessages(failure));
  }
}

const FailureType = builder.interfaceRef<FailureCarrier>('Failure').implement({
  description: 'A mutation’s answer when it could not be done.',
  fields: (t) => ({
    message: t.exposeString('message', { description: 'All the messages, joined.' }),
    userErrors: t.field({
      type: [UserErrorType],
      description: 'The same list as `errors`, for code that handles any mutation.',
      resolve: ({ failure }) => failure.errors,
    }),
  }),
});

interface Options<Shape, Value> {
  readonly description: string;
  /** Left out for a use case that takes none. */
  readonly input?: InputObjectRef<SchemaTypes, Shape>;
  readonly value: ObjectRef<SchemaTypes, Value> | (Value extends boolean ? 'Boolean' : never);
}

/** The GraphQL input must have exactly the fields of the use case's. */
type SameFields<Shape, Input> = [
  Exclude<keyof Shape, keyof Input> | Exclude<keyof Input, keyof Shape>,
] extends [never]
  ? unknown
  : { readonly input?: never };

type ErrorUnion = UnionRef<SchemaTypes, UserError, UserError>;

/** Publishes a use case as a mutation with its `XResult`, `XSuccess`, `XFailure` and `XError`, and gives the last. */
export function resultMutation<Input, Value, Shape = Input>(
  useCase: UseCase<Input, Value>,
  options: Options<Shape, NoInfer<Value>> & NoInfer<SameFields<Shape, Input>>,
): ErrorUnion;
export function resultMutation(
  useCase: UseCase,
  { description, input, value }: Options<object, unknown>,
): ErrorUnion {
  const { name } = useCase;
  const prefix = name.charAt(0).toUpperCase() + name.slice(1);

  const errors = builder.unionType(`${prefix}Error`, {
    description: `What can go wrong in \`${name}\`.`,
    types: possibleErrors(useCase, takesIdempotencyKey(useCase)).map(errorRef),
    resolveType: (error) => error.__typename,
  });

  class ThisFailure extends FailureCarrier {}
  builder.objectType(ThisFailure, {
    name: `${prefix}Failure`,
    description: `\`${name}\` could not be done.`,
    interfaces: [FailureType],
    fields: (t) => ({
      errors: t.field({
        type: [errors],
        description: 'Every problem found.',
        resolve: ({ failure }) => failure.errors,
      }),
    }),
  });

  builder.mutationField(name, (t) =>
    t.field({
      ...useCaseField(useCase, description),
      type: value,
      args: input ? { input: t.arg({ type: input, required: true, description: 'What to do.' }) } : {},
      errors: {
        types: [ThisFailure],
        union: { name: `${prefix}Result`, description: `The answer of \`${name}\`.` },
        result: { name: `${prefix}Success`, description: `\`${name}\` was done.` },
        dataField: { name: 'value', description: 'The outcome.' },
      },
      async resolve(_root, args, { execute, caller }) {
        const answer = await execute(useCase, args.input ?? {}, caller);
        return answer.ok ? answer.value : new ThisFailure(answer);
      },
    }),
  );
  return errors;
}

function takesIdempotencyKey({ input }: UseCase): boolean {
  // Which fields there are does not depend on the shop.
  const schema = schemaFor(input, { currency: 'USD', country: 'US' });
  return schema instanceof z.ZodObject && 'idempotencyKey' in schema.shape;
}
