import type { EntityManager, Knex, MikroORM } from '@mikro-orm/postgresql';
import type { Result } from '../domain/kernel/result.js';
import { errorCode } from '../error-code.js';
import type { Repositories, Storage } from '../services/ports.js';
import { jobQueue } from './jobs/job-queue.js';
import { createRepositories } from './repositories.js';
import { createSession, type Session } from './session.js';

const deadlockDetected = '40P01';
const maxTries = 3;

export function poolSession(orm: MikroORM): Session {
  return createSession(orm.em.getKnex().client, () => orm.em.fork(), null);
}

export function createStorage(orm: MikroORM): Storage {
  const connection = orm.em.getConnection();
  const pool = poolSession(orm);

  // `em.transactional` would commit a Failure, as it does any normal return.
  async function tryOnce<R extends Result<unknown, unknown>>(
    requestId: string,
    work: (repositories: Repositories) => Promise<R>,
  ): Promise<R> {
    const transaction: Knex.Transaction = await connection.begin();
    const em = (): EntityManager => {
      const fork = orm.em.fork();
      fork.setTransactionContext(transaction);
      return fork;
    };
    let result: R;
    try {
      result = await work(createRepositories(createSession(transaction.client, em, requestId)));
    } catch (fault) {
      // The first fault is the one to report; a lost connection has rolled back already.
      await connection.rollback(transaction).catch(() => undefined);
      throw fault;
    }
    await (result.ok ? connection.commit(transaction) : connection.rollback(transaction));
    return result;
  }

  return {
    repositories: createRepositories(pool),
    jobsOf: (requestId) => jobQueue(pool, requestId),
    async transaction(requestId, work) {
      for (let tries = 1; ; tries++) {
        try {
          return await tryOnce(requestId, work);
        } catch (fault) {
          // Locks are taken in one order, but a long import holds them across batches.
          if (errorCode(fault) !== deadlockDetected || tries === maxTries) throw fault;
        }
      }
    },
  };
}
