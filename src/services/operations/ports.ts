export interface Readiness {
  readonly database: 'up' | 'down';
  readonly migrations: 'current' | 'pending' | 'unknown';
  readonly redis: 'up' | 'down' | 'off';
}

/** How busy the database's pool and the job queue are. */
export interface Backlog {
  connections(): Readonly<Record<'used' | 'idle' | 'awaited', number>>;
  /** Undefined while the database is away. */
  jobs(): Promise<QueueDepth | undefined>;
}

export interface QueueDepth {
  readonly counts: Readonly<Record<'due' | 'running' | 'scheduled' | 'failed', number>>;
  readonly longestWaitSeconds: number;
}

export type Outcome = 'succeeded' | 'failed' | 'faulted';

/** Every label is a name from the source code, never input, so the number of series is bounded. */
export interface Metrics {
  countCall(useCase: string, outcome: Outcome, seconds: number): void;
  countError(useCase: string, code: string): void;
  countResponse(status: number): void;
  countCacheRead(result: 'hit' | 'miss'): void;
  render(): Promise<{ readonly contentType: string; readonly text: string }>;
}

export type Annotate = (attributes: Readonly<Record<string, string | number | string[]>>) => void;

export interface Tracer {
  /** Runs `work` in a span inside the current one. With a request's `headers`, it continues the client's trace. */
  span<T>(name: string, work: (annotate: Annotate) => Promise<T>, headers?: Headers): Promise<T>;
}

export interface CacheEntry {
  readonly answer: string | undefined;
  /** Has no effect if the cache has been cleared since the entry was read. */
  store(answer: string): void;
}

/** Answers that all nodes share. It never fails: when it is away, it holds nothing. */
export interface AnswerCache {
  read(key: string): Promise<CacheEntry>;
  clear(): void;
}
