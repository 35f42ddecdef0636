// What the tests of all packages share. They import it as `#support`.
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { machine, tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect, promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { unpack } from '../packages/testing/src/launch/unpack.js';

export * from '../packages/testing/src/conformance/checks.js';
export { AWKWARD } from '../packages/testing/src/conformance/names.js';

/** An empty local directory that goes when the test ends. */
export function scratch(parent = tmpdir()) {
  const directory = mkdtempSync(join(parent, 'urlfs-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** Every way in which a value could end up in a log. */
export function exposed(value) {
  return [String(value), JSON.stringify(value), inspect(value, { depth: 20, showHidden: true })].join('\n');
}

/** A program of a Debian package, as a function from arguments to its output. `path` is where Debian installs it. */
export async function clientProgram(debianPackage, path) {
  const root = await unpack([debianPackage]);
  const program = existsSync(join(root, path)) ? join(root, path) : path;
  const libraries = ['usr/lib', 'lib']
    .flatMap((base) => [join(root, base, `${machine()}-linux-gnu`), join(root, base)])
    .join(':');
  // Not even root can create anything in this home.
  const env = { PATH: process.env.PATH, HOME: '/dev/null', LANG: 'C.UTF-8', TZ: 'UTC', LD_LIBRARY_PATH: libraries };
  return async (args, options = {}) =>
    (await promisify(execFile)(program, args, { env, encoding: 'buffer', maxBuffer: 2 ** 28, ...options })).stdout;
}
