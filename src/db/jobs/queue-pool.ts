import pg from 'pg';

type Connected = (fault: Error | undefined, client: pg.PoolClient | undefined, release: () => void) => void;

const ignore = (): void => undefined;

/** The queue's own connections. Nothing that happens to them may end the process. */
export class QueuePool extends pg.Pool {
  constructor(url: string, size: number) {
    super({
      connectionString: url,
      application_name: 'tillwright worker',
      max: size,
      connectionTimeoutMillis: 5_000,
      query_timeout: 30_000,
      keepAlive: true,
      allowExitOnIdle: true,
    });
    // An error event must have a listener. The statement that meets the fault reports it.
    this.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  }

  /** If its LISTEN fails while it stops, the queue releases that connection twice, and `pg` would throw. */
  override connect(): Promise<pg.PoolClient>;
  override connect(connected: Connected): void;
  override connect(connected?: Connected): Promise<pg.PoolClient> | undefined {
    if (!connected) return super.connect();
    super.connect((fault, client, release) => {
      let isReleased = false;
      connected(fault, client, () => {
        if (!isReleased) release?.();
        isReleased = true;
      });
    });
    return undefined;
  }
}
