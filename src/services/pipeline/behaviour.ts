import type { Result } from '../../domain/kernel/result.js';
import type { UserError } from '../../domain/kernel/rule.js';
import type { Context } from './context.js';
import type { UseCase } from './use-case.js';

export interface Call {
  readonly useCase: UseCase;
  /** As the caller sent it until validation has run, and parsed from then on. */
  readonly input: unknown;
  readonly context: Context;
}

export type Answer = Result<unknown, UserError>;

/** One step around every use case. It answers itself, or passes the call on. */
export type Behaviour = (call: Call, next: (call: Call) => Promise<Answer>) => Promise<Answer>;

/** One field of an input that may be anything. */
export function fieldOf(input: unknown, field: string): unknown {
  return typeof input === 'object' && input !== null ? Reflect.get(input, field) : undefined;
}
