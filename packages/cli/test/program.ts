import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { scratch } from '#support';

export const BIN = fileURLToPath(new URL('../../../dist/urlfs/bin.js', import.meta.url));

/** A directory with these files in it, in which the built program runs. */
export function workspace(files = {}) {
  const cwd = scratch();
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), contents);
  }
  const start = (...args) => spawn(process.execPath, [BIN, ...args], { cwd });
  return {
    cwd,
    start,
    run: (...args) => outcomeOf(start(...args), ''),
    /** Every file, temporary ones included, as node:fs sees it. */
    tree() {
      const entries = readdirSync(cwd, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
      const paths = entries.map(({ parentPath, name }) => join(parentPath, name));
      return Object.fromEntries(paths.map((path) => [relative(cwd, path), readFileSync(path, 'utf8')]));
    },
  };
}

export async function outcomeOf(child, input?) {
  child.stdin.on('error', () => undefined);
  if (input !== undefined) child.stdin.end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

export const QUIET = { status: 0, stdout: '', stderr: '' };
