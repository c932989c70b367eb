import type { Actor } from '../../domain/access/actor.js';
import type { ApiKey } from '../../domain/access/api-key.js';
import type { AuditEntry } from '../../domain/access/audit-entry.js';
import type { Role } from '../../domain/access/permissions.js';
import type { Page, PageRequest } from '../../domain/values/page.js';

export interface ApiKeys {
  add(key: ApiKey, secretHash: string): Promise<void>;
  /** A key that is neither revoked nor expired, and whose maker's account is active. */
  findUsable(secretHash: string): Promise<(ApiKey & { readonly makerRole: Role }) | undefined>;
  /** A key that is revoked already keeps its first time. */
  revoke(id: string): Promise<ApiKey | undefined>;
  list(page: PageRequest): Promise<Page<ApiKey>>;
}

export interface AuditFilter {
  readonly action: string | null;
  readonly actorId: string | null;
  readonly subject: string | null;
  readonly since: Date | null;
  readonly until: Date | null;
}

export interface AuditLog {
  /**
   * For security events, as in `auditLog.record(context, 'loginFailed', user.id)`; the pipeline records staff
   * commands by itself. Of `details`, only what `auditDetails` finds harmless is kept.
   */
  record(
    caller: { readonly actor: Actor; readonly requestId: string },
    action: string,
    subject: string | null,
    details?: unknown,
  ): Promise<void>;
  list(request: PageRequest & AuditFilter): Promise<Page<AuditEntry>>;
}

export interface AccessRepositories {
  readonly apiKeys: ApiKeys;
  readonly auditLog: AuditLog;
}
