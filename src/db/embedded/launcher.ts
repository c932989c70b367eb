import { execFile } from 'node:child_process';
import { lchown, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { StartupError } from '../../startup-error.js';
import { type Binaries, findBinaries } from './binaries.js';
import { ignoreMissing } from './probes.js';

export interface Command {
  file: string;
  args: string[];
  options: { env: NodeJS.ProcessEnv; windowsHide: true; uid?: number; gid?: number };
}

/** Runs PostgreSQL's programs as a user that they accept: they refuse root. */
export interface Launcher {
  command(program: Parameters<Binaries['path']>[0], args: string[]): Command;
  /** Makes a file or a whole directory that user's. */
  handOver(path: string): Promise<void>;
}

interface Account {
  uid: number;
  gid: number;
}

interface Identity {
  /** A program, with its arguments, that takes on the identity and runs the rest of the command line. */
  wrapper?: string[];
  runAs?: Account;
  fileOwner?: Account;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

export async function createLauncher(dataDir: string, cluster: string): Promise<Launcher> {
  const binaries = await findBinaries(dataDir);
  const identity = process.getuid?.() === 0 ? await standInForRoot(binaries, dataDir, cluster) : {};
  return {
    command: (program, args) => commandAs(identity, [binaries.path(program), ...args], binaries.env),
    handOver: async (path) => identity.fileOwner && changeOwner(path, identity.fileOwner),
  };
}

/** Runs a command to its end. Gives what it complained of if it failed, and nothing if it succeeded. */
export function failureOf({ file, args, options }: Command): Promise<string | undefined> {
  return new Promise((resolve) => {
    execFile(file, args, options, (error, _, stderr) => resolve(error ? stderr || error.message : undefined));
  });
}

function commandAs(identity: Identity, line: string[], env: Binaries['env'] = {}): Command {
  const [file = '', ...args] = [...(identity.wrapper ?? []), ...line];
  // The program's secrets, and any PG* or locale variables meant for another server, stay out.
  const { PATH, SystemRoot, COMSPEC } = process.env;
  return {
    file,
    args,
    options: { env: { PATH, SystemRoot, COMSPEC, TZ: 'UTC', ...env }, windowsHide: true, ...identity.runAs },
  };
}

/** The first identity that this machine allows and that can reach both the programs and the data. */
async function standInForRoot(binaries: Binaries, dataDir: string, cluster: string): Promise<Identity> {
  const existing = await stat(cluster).catch(ignoreMissing);
  const account = existing?.uid ? { uid: existing.uid, gid: existing.gid } : NOBODY;
  // Root under another number, in a user namespace: the files stay root's.
  const renumbered = {
    wrapper: ['unshare', '--user', `--map-user=${NOBODY.uid}`, `--map-group=${NOBODY.gid}`],
  };
  const unprivileged = { runAs: account, fileOwner: account };
  // Containers often forbid namespaces. This user keeps just the right to pass file permissions.
  const passingPermissions = {
    wrapper: [
      'setpriv',
      `--reuid=${account.uid}`,
      `--regid=${account.gid}`,
      '--clear-groups',
      '--securebits=+no_setuid_fixup',
      '--inh-caps=+dac_override',
      '--ambient-caps=+dac_override',
    ],
    fileOwner: account,
  };
  const canReach = ['test', '-x', binaries.path('postgres'), '-a', '-x', dataDir];
  if (!existing?.uid && !(await failureOf(commandAs(renumbered, [...canReach, '-a', '-w', dataDir])))) {
    return renumbered;
  }
  for (const identity of [unprivileged, passingPermissions]) {
    if (!(await failureOf(commandAs(identity, canReach)).catch(String))) return identity;
  }
  throw new StartupError(
    `PostgreSQL does not run as root, and no other user can reach its programs and ${dataDir}: run as an ordinary user, or set DATABASE_URL.`,
  );
}

async function changeOwner(path: string, { uid, gid }: Account): Promise<void> {
  const current = await stat(path);
  if (current.uid === uid) return;
  const inside = current.isDirectory() ? await readdir(path, { recursive: true }) : [];
  await Promise.all(inside.map((entry) => lchown(join(path, entry), uid, gid)));
  // Last, so that an interrupted change is taken up again.
  await lchown(path, uid, gid);
}
