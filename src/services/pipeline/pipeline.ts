import { mapErrors, type Result } from '../../domain/kernel/result.js';
import type { UserError } from '../../domain/kernel/rule.js';
import { translate } from '../../domain/rules.js';
import type { Shop } from '../../domain/shop.js';
import { newId } from '../../domain/values/id.js';
import type { Ports, Repositories, Storage } from '../ports.js';
import { audit } from './audit.js';
import { authorization } from './authorization.js';
import type { Answer, Behaviour, Call } from './behaviour.js';
import type { Caller, Context, Logger } from './context.js';
import { idempotency } from './idempotency.js';
import { logging } from './logging.js';
import { rateLimiting } from './rate-limiting.js';
import { transaction } from './transaction.js';
import type { UseCase } from './use-case.js';
import { validation } from './validation.js';

/** The one way into a use case. Errors come back in the caller's language; faults are thrown. */
export type Execute = <Value>(
  useCase: UseCase<unknown, Value>,
  input: unknown,
  caller: Caller,
) => Promise<Result<Value, UserError>>;

export interface PipelineOptions {
  readonly storage: Storage;
  readonly ports: Ports;
  readonly shop: Shop;
  readonly log: Logger;
  /** These run after logging and before authorization, so they see every call and every answer. */
  readonly behaviours: readonly Behaviour[];
}

export function createPipeline({ storage, ports, shop, log, behaviours }: PipelineOptions): Execute {
  const steps = [
    logging,
    ...behaviours,
    authorization,
    rateLimiting,
    validation(shop),
    transaction,
    idempotency,
    audit,
  ];
  const run = steps.reduceRight<(call: Call) => Promise<Answer>>(
    (next, step) => (call) => step(call, next),
    ({ useCase, input, context }) => useCase.run(input, context),
  );

  function joined(outer: Context, repositories: Repositories): Context {
    const inner: Context = { ...outer, ...repositories, transaction: (work) => work(inner) };
    return inner;
  }

  const shared = { ...ports, ...storage.repositories, shop, log };

  return async <Value>(useCase: UseCase<unknown, Value>, input: unknown, caller: Caller) => {
    const context: Context = {
      ...shared,
      ...caller,
      jobs: storage.jobsOf(caller.requestId),
      operationId: newId(),
      transaction: (work) =>
        storage.transaction(caller.requestId, (repositories) => work(joined(context, repositories))),
    };
    const answer = (await run({ useCase, input, context })) as Result<Value, UserError>;
    return mapErrors(answer, (error) => translate(error, caller.locale));
  };
}
