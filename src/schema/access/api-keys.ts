import { type ApiKey, defaultOperationsPerMinute, type NewApiKey } from '../../domain/access/api-key.js';
import { createApiKey } from '../../services/access/create-api-key.js';
import { listApiKeys } from '../../services/access/queries.js';
import { revokeApiKey } from '../../services/access/revoke-api-key.js';
import { builder } from '../builder.js';
import { connectionOf, pageArgs } from '../connection.js';
import { answeredBy } from '../results/answered-by.js';
import { resultMutation } from '../results/result-mutation.js';
import { PermissionType } from './permission.js';

const about = {
  name: 'What the key is for.',
  scopes: 'What it may do, as long as its maker may too.',
  expiresAt: 'When it stops working, in ISO 8601 with a zone.',
  operationsPerMinute: `Its own rate limit: ${defaultOperationsPerMinute} by default.`,
};

const ApiKeyType = builder.objectRef<ApiKey>('ApiKey').implement({
  description: 'A credential for a server.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The key’s id.' }),
    name: t.exposeString('name', { description: about.name }),
    prefix: t.exposeString('prefix', { description: 'The first characters of its secret.' }),
    scopes: t.expose('scopes', { type: [PermissionType], description: about.scopes }),
    operationsPerMinute: t.exposeInt('operationsPerMinute', { description: about.operationsPerMinute }),
    makerId: t.exposeID('makerId', { description: 'The user who made it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', nullable: true, description: about.expiresAt }),
    revokedAt: t.expose('revokedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was revoked.',
    }),
  }),
});
const ApiKeyConnection = connectionOf(ApiKeyType);

const NewApiKeyType = builder.objectRef<NewApiKey>('NewApiKey').implement({
  description: 'A key that was just made.',
  fields: (t) => ({
    secret: t.exposeString('secret', { description: 'Send it as `X-API-Key`. It is never shown again.' }),
    apiKey: t.field({ type: ApiKeyType, description: 'The key.', resolve: (key) => key }),
  }),
});

builder.queryField('apiKeys', (t) =>
  t.field({
    type: ApiKeyConnection,
    args: pageArgs(t.arg),
    ...answeredBy(listApiKeys, 'API keys, newest first.'),
  }),
);

resultMutation(createApiKey, {
  description: 'Makes a key for a server.',
  value: NewApiKeyType,
  input: builder.inputType('CreateApiKeyInput', {
    description: 'Without `expiresAt`, the key works until it is revoked.',
    fields: (t) => ({
      name: t.string({ required: true, description: about.name }),
      scopes: t.field({ type: [PermissionType], required: true, description: about.scopes }),
      expiresAt: t.string({ description: about.expiresAt }),
      operationsPerMinute: t.int({ description: about.operationsPerMinute }),
    }),
  }),
});

resultMutation(revokeApiKey, {
  description: 'Ends a key at once and for good.',
  value: ApiKeyType,
  input: builder.inputType('RevokeApiKeyInput', {
    description: 'Which key to revoke.',
    fields: (t) => ({ id: t.id({ required: true, description: 'The key’s id.' }) }),
  }),
});
