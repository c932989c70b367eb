import type * as z from 'zod';
import { fieldErrors, type ValidationError } from './errors.js';

type Issue = z.core.$ZodIssue;

/** zod's issues as rules of the catalogue, so that none of zod's own text reaches a client. */
export function toErrors(issues: readonly Issue[]): ValidationError[] {
  return issues.flatMap((issue, index) => {
    if (issue.code === 'unrecognized_keys')
      return issue.keys.map((key) => fieldErrors.unknownField().at(...issue.path, key));
    return isRedundant(issue, issues[index - 1], issues[index + 1]) ? [] : [toError(issue).at(...issue.path)];
  });
}

/** zod still measures a value of the wrong type, and reports the range of all integers before a field's own. */
function isRedundant(issue: Issue, before: Issue | undefined, after: Issue | undefined): boolean {
  if (issue.code !== 'too_small' && issue.code !== 'too_big') return false;
  const isHere = (other: Issue): boolean => other.path.join() === issue.path.join();
  if (before?.code === 'invalid_type' && isHere(before)) return true;
  return issue.origin === 'int' && after?.code === issue.code && isHere(after);
}

function toError(issue: Issue): ValidationError {
  if (issue.code === 'custom') return issue.params?.error ?? fieldErrors.invalidValue();
  if (issue.input === undefined || issue.input === null) return fieldErrors.required();
  switch (issue.code) {
    case 'invalid_type':
      return issue.expected === 'int' ? fieldErrors.mustBeWholeNumber() : fieldErrors.invalidValue();
    case 'invalid_value':
      return fieldErrors.mustBeOneOf({ options: issue.values.map(String).join(', ') });
    case 'too_small':
      return tooSmall(issue);
    case 'too_big':
      return tooBig(issue);
    default:
      return fieldErrors.invalidValue();
  }
}

function tooSmall({ origin, minimum, inclusive }: z.core.$ZodIssueTooSmall): ValidationError {
  const min = Number(minimum);
  if (origin === 'string') return min === 1 ? fieldErrors.required() : fieldErrors.textTooShort({ min });
  if (origin === 'array' || origin === 'set') return fieldErrors.listTooShort({ min });
  if (!isNumeric(origin)) return fieldErrors.invalidValue();
  return inclusive === false ? fieldErrors.numberMustBeAbove({ min }) : fieldErrors.numberTooSmall({ min });
}

function tooBig({ origin, maximum, inclusive }: z.core.$ZodIssueTooBig): ValidationError {
  const max = Number(maximum);
  if (origin === 'string') return fieldErrors.textTooLong({ max });
  if (origin === 'array' || origin === 'set') return fieldErrors.listTooLong({ max });
  if (!isNumeric(origin)) return fieldErrors.invalidValue();
  return inclusive === false ? fieldErrors.numberMustBeBelow({ max }) : fieldErrors.numberTooLarge({ max });
}

function isNumeric(origin: string): boolean {
  return origin === 'number' || origin === 'int' || origin === 'bigint';
}
