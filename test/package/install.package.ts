import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { complaints, root, tsconfig, writeFiles } from '../support/compiler.js';
import { startProgram, stopPrograms } from '../support/demo-program.js';
import { purchase, sdkPrograms, serverProgram, wrongPrograms } from './consumers.js';

const scratch = mkdtempSync(join(tmpdir(), 'tillwright-package-'));
afterAll(async () => {
  await stopPrograms();
  rmSync(scratch, { recursive: true, force: true });
});

const run = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd })).stdout.trim();

const sources = {
  async tarball() {
    await run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  },
  /** The last commit, which npm clones and builds. */
  git: async () => `git+${pathToFileURL(root)}#${await run(root, 'git', 'rev-parse', 'HEAD')}`,
};

describe.each(Object.keys(sources))('installed from %s', (source) => {
  const folder = join(scratch, source);

  beforeAll(async () => {
    writeFiles(folder, { 'package.json': '{ "type": "module" }', 'purchase.js': purchase });
    await run(
      folder,
      'npm',
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      await sources[source](),
      '@types/node@20',
    );
  });

  test('it holds the build and the schema, and no sources', () => {
    const files = readdirSync(join(folder, 'node_modules/tillwright'));
    expect(files).toEqual(expect.arrayContaining(['dist', 'schema.graphql', 'LICENSE']));
    expect(files).not.toContain('src');
  });

  test('`npx tillwright serve --demo` sells something', async () => {
    const url = await startProgram('npx', ['--no', 'tillwright', 'serve', '--demo'], folder);
    expect(await run(folder, process.execPath, 'purchase.js', url)).toBe('CONFIRMED $36.00');
  });

  test('every command has help, and a wrong option is a usage error', async () => {
    const tillwright = (...args) => run(folder, 'node_modules/.bin/tillwright', ...args);
    const [, listed] = (await tillwright('--help')).split('Commands:');
    const commands = listed.match(/(?<=^ {2})(?!help)\w+/gm);
    expect(commands).toContain('serve');
    for (const command of commands) {
      expect(await tillwright(command, '--help')).toContain(`Usage: tillwright ${command}`);
      await expect(tillwright(command, '--no-such-option')).rejects.toMatchObject({ code: 2 });
    }
    expect(JSON.parse(await tillwright('rules', '--json'))).not.toHaveLength(0);
  });

  test('it mounts in a server of one’s own', async () => {
    const project = join(folder, 'server');
    writeFiles(project, { 'main.ts': serverProgram, 'tsconfig.json': tsconfig({ noEmit: false }) });
    expect(await complaints(project)).toBe('');
    expect(await run(project, process.execPath, 'main.js')).toBe('shop REQUIRED');
  });

  describe.each([
    { module: 'nodenext', moduleResolution: 'nodenext' },
    { module: 'esnext', moduleResolution: 'bundler' },
  ])('under $moduleResolution', (options) => {
    function compile(name, files, more = {}) {
      const project = join(folder, `${name}-${options.moduleResolution}`);
      writeFiles(project, { ...files, 'tsconfig.json': tsconfig({ ...options, ...more }) });
      return complaints(project);
    }

    test('right programs compile', async () => {
      expect(await compile('sdk', sdkPrograms, { skipLibCheck: false, types: [] })).toBe('');
      expect(await compile('server', { 'main.ts': serverProgram })).toBe('');
    });

    test('wrong programs do not', async () => {
      const programs = Object.entries(wrongPrograms);
      const output = await compile(
        'wrong',
        Object.fromEntries(programs.map(([name, [code]]) => [name, code])),
      );
      for (const [name, [, complaint]] of programs)
        expect(
          output.split('\n').filter((line) => line.startsWith(name)),
          name,
        ).toEqual([expect.stringMatching(complaint)]);
    });
  });
});
