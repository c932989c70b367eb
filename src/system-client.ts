import type { App } from './app.js';
import { executeLocally } from './schema/execute-locally.js';
import type { Operations } from './sdk/generated/operations.js';
import { createMethods } from './sdk/methods.js';
import { dataOf } from './sdk/replies.js';
import type { Call } from './sdk/transport.js';
import { systemCaller } from './services/pipeline/context.js';

/** The SDK's queries and mutations. */
export type SystemClient = {
  readonly [Name in keyof Operations as ReturnType<Operations[Name]> extends Promise<unknown>
    ? Name
    : never]: Operations[Name];
};

/** Runs operations in this process as the program itself, which has every permission and no cart. */
export function systemClient({ execute, database }: App): SystemClient {
  async function send<Data>({ query, variables }: Call): Promise<Data> {
    const contextValue = { caller: systemCaller(), execute, repositories: database.storage.repositories };
    const result = await executeLocally(query, Object(variables), contextValue);
    return dataOf(JSON.stringify(result), new Response());
  }

  function subscribe(): never {
    throw new Error('A subscription needs a client from createClient.');
  }

  return createMethods({ send, subscribe }, () => undefined);
}
