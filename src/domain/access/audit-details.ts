import { amountOf, isMoney } from '../values/money.js';
import type { AuditDetail } from './audit-entry.js';

const maxDetails = 50;
const maxLength = 200;

/** Text is kept under these names only, so a new field that holds a secret is withheld without anyone thinking of it. */
const harmlessText =
  /^(id|\w+Ids?|sku|slug|code|orderNumber|status|stockPolicy|role|scopes|eventTypes|format|currency|country|countries|percent|percentOff|rate)$/;

function* leaves(value: unknown, path: readonly string[], name: string): Generator<AuditDetail> {
  const field = path.join('.');
  if (value === undefined) return;
  if (typeof value === 'string')
    yield { field, value: harmlessText.test(name) ? [...value].slice(0, maxLength).join('') : null };
  else if (typeof value !== 'object' || value === null) yield { field, value: String(value) };
  else if (value instanceof Date) yield { field, value: value.toISOString() };
  else if (isMoney(value)) yield { field, value: `${amountOf(value)} ${value.currency}` };
  else if (Symbol.iterator in value && !Array.isArray(value)) yield { field, value: null };
  else
    for (const [key, item] of Object.entries(value))
      yield* leaves(item, [...path, key], Array.isArray(value) ? name : key);
}

/** A parsed input as a short, flat list with no secret and no personal detail. */
export function auditDetails(input: unknown): AuditDetail[] {
  const details: AuditDetail[] = [];
  for (const detail of leaves(input, [], '')) if (details.push(detail) === maxDetails) break;
  return details;
}
