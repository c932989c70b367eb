import {
  ConflictError,
  ForbiddenError,
  RateLimitedError,
  UnauthenticatedError,
} from '../../domain/error-types.js';
import { ValidationError } from '../../domain/kernel/errors.js';
import type { ErrorType } from '../../domain/kernel/rule.js';
import { accountHolder, anyone, shopper } from './access.js';
import type { UseCase } from './use-case.js';

/** What a use case declares, and what the pipeline around it can add. */
export function possibleErrors(
  { access, rateLimit, errors }: UseCase,
  takesIdempotencyKey: boolean,
): ErrorType[] {
  const canForbid = access.permission !== undefined || access === shopper || access === accountHolder;
  const added = [
    access !== anyone && UnauthenticatedError,
    canForbid && ForbiddenError,
    rateLimit !== undefined && RateLimitedError,
    ValidationError,
    takesIdempotencyKey && ConflictError,
  ];
  return [...new Set([...added.filter((type) => type !== false), ...errors])];
}
