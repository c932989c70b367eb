import * as z from 'zod';
import { must } from '../kernel/parse.js';
import { Id } from '../values/id.js';
import { Instant } from '../values/instant.js';
import { defaulted, optional } from '../values/optional.js';
import { pageInput } from '../values/page.js';
import { line } from '../values/text.js';
import { defaultOperationsPerMinute } from './api-key.js';
import { accessErrors } from './errors.js';
import { permissions } from './permissions.js';

export const createApiKeyInput = z.strictObject({
  name: line(100),
  scopes: z.array(z.enum(permissions)).max(permissions.length),
  expiresAt: optional(must(Instant, (time) => time > new Date(), accessErrors.expiryMustBeInFuture)),
  operationsPerMinute: defaulted(z.int32().min(1).max(1_000_000), defaultOperationsPerMinute),
});

export const revokeApiKeyInput = z.strictObject({ id: Id });

export const auditLogInput = pageInput.safeExtend({
  action: optional(line(200)),
  actorId: optional(line(200)),
  subject: optional(line(200)),
  since: optional(Instant),
  until: optional(Instant),
});
