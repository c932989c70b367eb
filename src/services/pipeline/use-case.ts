import type * as z from 'zod';
import type { Actor } from '../../domain/access/actor.js';
import type { ValidationError } from '../../domain/kernel/errors.js';
import type { Result } from '../../domain/kernel/result.js';
import type { ErrorOfType, ErrorType, UserError } from '../../domain/kernel/rule.js';
import type { Salvaged } from '../../domain/kernel/salvage.js';
import type { InputRules } from '../../domain/shop.js';
import type { RateLimitName } from '../access/rate-limits.js';
import type { Access } from './access.js';
import type { Context } from './context.js';

/** Every use case may report a ValidationError without declaring it. */
type Declared<Types extends readonly ErrorType[]> = NoInfer<ErrorOfType<Types[number]>> | ValidationError;

interface Definition<A extends Actor, Schema extends z.ZodType, Value, Types extends readonly ErrorType[]> {
  readonly name: string;
  readonly access: Access<A>;
  readonly input: InputRules<Schema>;
  /** What it can fail with, besides what the pipeline adds. Returning any other does not compile. */
  readonly errors: Types;
  /** A stricter rate than the general one. With `field`, only calls that give that input count. */
  readonly rateLimit?: { readonly name: RateLimitName; readonly field?: string };
  /** `own` opts out of the one transaction around a command: to call outside, or to remember a Failure. */
  readonly transaction?: 'own';
  /** Runs in place of `run` when some input is invalid, on the rest of it, so that one answer holds every problem. */
  review?(input: Salvaged<z.output<Schema>>, context: Context<A>): Promise<readonly Declared<Types>[]>;
  run(input: z.output<Schema>, context: Context<A>): Promise<Result<Value, Declared<Types>>>;
}

/** A use case as the pipeline and the edges see it. */
export interface UseCase<Input = unknown, Value = unknown>
  extends Omit<Definition<Actor, z.ZodType, Value, readonly ErrorType[]>, 'input' | 'run' | 'review'> {
  readonly kind: 'command' | 'query';
  readonly input: InputRules<z.ZodType<unknown, Input>>;
  review?(input: unknown, context: Context): Promise<readonly UserError[]>;
  run(input: unknown, context: Context): Promise<Result<Value, UserError>>;
}

type Define = <
  A extends Actor,
  Schema extends z.ZodType,
  const Types extends readonly ErrorType[],
  Value = never,
>(
  definition: Definition<A, Schema, Value, Types>,
) => UseCase<z.input<Schema>, Value>;

// The pipeline's authorization and validation are what make the wider parameters of `UseCase` safe.
function definer(kind: UseCase['kind']): Define {
  return (definition) => ({ ...definition, kind }) as never;
}

/** Changes something, in one transaction that a Failure rolls back. */
export const command: Define = definer('command');

/** Changes nothing, and runs outside any transaction. */
export const query: Define = definer('query');
