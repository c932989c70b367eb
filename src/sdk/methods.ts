import type { Channel } from './channel.js';
import { withFragments } from './documents.js';
import { ClientError } from './faults.js';
import { fragments, type Operations, operations } from './generated/operations.js';
import { type Operation, toResult } from './operation.js';
import type { CallOptions } from './options.js';
import { sharedFaults } from './session.js';
import type { Tokens } from './token-store.js';

type Given = Readonly<Record<string, unknown>>;
type Answer = { readonly value: Tokens } | { readonly errors: readonly { readonly __typename: string }[] };
type Method = (given?: Given, options?: CallOptions) => unknown;

/** `crypto.randomUUID` is missing on pages served over plain HTTP. */
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** A method for every operation of the schema. */
export function createMethods(channel: Channel, onTokens: (tokens: Tokens) => void): Operations;
export function createMethods(channel: Channel, onTokens: (tokens: Tokens) => void): object {
  function method(name: string, { text, takesInput, takesKey, givesTokens }: Operation): Method {
    const request = (given: Given | undefined): { query: string; variables: unknown } => ({
      query: withFragments(text, fragments),
      variables: takesInput ? { input: given } : given,
    });

    if (text.startsWith('query'))
      return async (given, options) =>
        (await channel.send<Given>({ ...options, ...request(given), isRepeatable: true }))[name];

    if (text.startsWith('subscription'))
      return async function* (given, options) {
        for await (const data of channel.subscribe<Given>({ ...options, ...request(given) }))
          yield data[name];
      };

    return async (given, options) => {
      const idempotencyKey = takesKey && String(given?.idempotencyKey || newKey());
      const call = {
        ...options,
        ...request(takesKey ? { ...given, idempotencyKey } : given),
        isRepeatable: !!takesKey,
      };
      try {
        const data = await channel.send<Record<string, Answer>>(call, (got) => isUnauthenticated(got[name]));
        const answer = data[name];
        if (!answer) throw new ClientError(`The answer has no ${name}.`);
        const result = toResult(answer);
        if (givesTokens && result.ok) onTokens(result.value);
        return result;
      } catch (fault) {
        if (idempotencyKey && fault instanceof ClientError && !sharedFaults.has(fault))
          fault.idempotencyKey = idempotencyKey;
        throw fault;
      }
    };
  }

  return Object.fromEntries(
    Object.entries(operations).map(([name, operation]) => [name, method(name, operation)]),
  );
}

function isUnauthenticated(answer: Answer | undefined): boolean {
  return !!answer && 'errors' in answer && answer.errors[0]?.__typename === 'UnauthenticatedError';
}
