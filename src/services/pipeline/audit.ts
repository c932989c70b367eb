import { can } from '../../domain/access/actor.js';
import { permissions } from '../../domain/access/permissions.js';
import { signedIn } from './access.js';
import { type Behaviour, type Call, fieldOf } from './behaviour.js';

/** Staff act as staff where a permission is needed, and where a use case lets them reach what is not theirs. */
function isStaffCommand({ useCase: { kind, access }, context: { actor } }: Call): boolean {
  if (kind !== 'command') return false;
  if (access.permission) return true;
  return access === signedIn && permissions.some((permission) => can(actor, permission));
}

const subjectFields = ['orderNumber', 'paymentId', 'userId', 'productId', 'id', 'sku'];

function subjectOf(input: unknown, value: unknown): string | null {
  const candidates = [...subjectFields.map((field) => fieldOf(input, field)), fieldOf(value, 'id')];
  return candidates.find((candidate) => typeof candidate === 'string') ?? null;
}

/** The innermost step: the entry commits with the command, and a replayed answer leaves no second one. */
export const audit: Behaviour = async (call, next) => {
  const answer = await next(call);
  const { useCase, input, context } = call;
  if (answer.ok && isStaffCommand(call))
    await context.auditLog.record(context, useCase.name, subjectOf(input, answer.value), input);
  return answer;
};
