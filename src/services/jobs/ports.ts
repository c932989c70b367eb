import type { UseCase } from '../pipeline/use-case.js';

export interface JobOptions {
  readonly runAt?: Date;
  /** A job with the key of a waiting one replaces it. */
  readonly key?: string;
  /** 25 by default. A job that throws is tried again after e, e², e³… seconds, six hours at the most. */
  readonly maxAttempts?: number;
  /** Of the jobs that are due, those with the lowest number run first. 0 by default. */
  readonly priority?: number;
}

/** A job is a use case that the worker runs as the system, at least once. It is stored with the transaction. */
export interface JobQueue {
  enqueue<Input>(useCase: UseCase<Input>, input: NoInfer<Input>, options?: JobOptions): Promise<void>;
  cancel(keys: readonly string[]): Promise<void>;
}
