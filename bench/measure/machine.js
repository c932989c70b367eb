import assert from 'node:assert/strict';
import { availableParallelism, cpus, totalmem } from 'node:os';

export async function describeMachine(postgres) {
  const [{ version, fsync, commit }] = await postgres.query(
    `select current_setting('server_version') as version, current_setting('fsync') as fsync,
            current_setting('synchronous_commit') as commit`,
  );
  assert.deepEqual({ fsync, commit }, { fsync: 'on', commit: 'on' }, 'Commits must reach the disk.');
  return {
    cpu: cpus()[0]?.model,
    cores: availableParallelism(),
    memoryGb: Math.round(totalmem() / 2 ** 30),
    node: process.versions.node,
    postgres: version,
  };
}
