import { accountErrors } from '../../domain/accounts/errors.js';
import { endSignInInput } from '../../domain/accounts/inputs.js';
import { NotFoundError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { accountHolder } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const endSignIn = command({
  name: 'endSignIn',
  access: accountHolder,
  input: endSignInInput,
  errors: [NotFoundError],
  async run({ id }, { actor, signIns }) {
    const ended = await signIns.end(id, actor.id);
    return ended ? success(ended) : failure(accountErrors.signInNotFound().at('id'));
  },
});
