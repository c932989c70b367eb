import { randomUUID } from 'node:crypto';
import { mkdtemp, readdir, rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode } from '../../error-code.js';
import { ignoreMissing, processExists } from './probes.js';

/**
 * Says which keeper runs the server of a data directory. It is the only file in the lock directory, and its
 * name is never used twice, so removing a dead keeper's claim cannot remove its successor's.
 */
export interface Claim {
  name: string;
  file: string;
  port: number;
}

const lockOf = (dataDir: string): string => join(dataDir, 'postgres.lock');
const inodeOf = async (dataDir: string): Promise<string> => `${(await stat(dataDir, { bigint: true })).ino}`;

/** The current claim, after dropping any whose keeper is gone or that came along in a copy of the directory. */
export async function readClaim(dataDir: string): Promise<Claim | undefined> {
  for (const name of (await readdir(lockOf(dataDir)).catch(ignoreMissing)) ?? []) {
    const [pid, port, inode] = name.split('_');
    const claim = { name, file: join(lockOf(dataDir), name), port: Number(port) };
    if (inode === (await inodeOf(dataDir)) && processExists(Number(pid))) return claim;
    await dropClaim(claim);
  }
  return undefined;
}

export async function dropClaim(claim: Claim): Promise<void> {
  await rm(claim.file, { force: true });
}

/** Of several callers at once exactly one gets the claim: a directory cannot be renamed over a full one. */
export async function stakeClaim(
  dataDir: string,
  { pid, port }: { pid: number; port: number },
): Promise<Claim | undefined> {
  const lock = lockOf(dataDir);
  const name = [pid, port, await inodeOf(dataDir), randomUUID()].join('_');
  const draft = await mkdtemp(`${lock}-`);
  try {
    await writeFile(join(draft, name), '');
    // Windows does not rename over an empty directory either.
    await rmdir(lock).catch(() => {});
    await rename(draft, lock);
    return { name, file: join(lock, name), port };
  } catch (error) {
    if (['ENOTEMPTY', 'EEXIST', 'EPERM'].includes(errorCode(error) ?? '')) return undefined;
    throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
