import { accessErrors } from '../../domain/access/errors.js';
import { revokeApiKeyInput } from '../../domain/access/inputs.js';
import { NotFoundError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const revokeApiKey = command({
  name: 'revokeApiKey',
  access: permitted('API_KEYS_WRITE'),
  input: revokeApiKeyInput,
  errors: [NotFoundError],
  async run({ id }, { apiKeys }) {
    const key = await apiKeys.revoke(id);
    return key ? success(key) : failure(accessErrors.apiKeyNotFound().at('id'));
  },
});
