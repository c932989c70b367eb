import { auditLogInput } from '../../domain/access/inputs.js';
import { success } from '../../domain/kernel/result.js';
import { pageInput } from '../../domain/values/page.js';
import { permitted } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';

export const listApiKeys = query({
  name: 'apiKeys',
  access: permitted('API_KEYS_WRITE'),
  input: pageInput,
  errors: [],
  run: async (page, { apiKeys }) => success(await apiKeys.list(page)),
});

export const readAuditLog = query({
  name: 'auditLog',
  access: permitted('AUDIT_READ'),
  input: auditLogInput,
  errors: [],
  run: async (request, { auditLog }) => success(await auditLog.list(request)),
});
