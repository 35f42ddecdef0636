// Packs packages as they would be published.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';
import { CHECKOUT, ROOT } from './workspace.js';

const PNPM = ['npx', '-y', 'pnpm@10.34.10'];

/**
 * The root goes by npm, as it does for users. The others need pnpm, which resolves `workspace:` and adds the licence.
 * @param {import('./workspace.js').Package[]} packages
 * @param {string} directory An absolute path. It is emptied first.
 */
export async function pack(packages, directory) {
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory, { recursive: true });
  const filters = packages.filter((pkg) => pkg !== ROOT).map(({ manifest }) => `--filter=${manifest.name}`);
  // All is built already, so their scripts would only take time.
  const flags = ['--pack-destination', directory];
  const options = { cwd: CHECKOUT, env: { ...process.env, npm_config_ignore_scripts: 'true' } };
  if (packages.includes(ROOT)) await run(['npm', 'pack', ...flags], options);
  if (filters.length > 0) await run([...PNPM, ...filters, 'pack', ...flags], options);
}

/**
 * @param {import('./workspace.js').Package} pkg
 * @param {string} directory
 */
export function tarballOf({ manifest }, directory) {
  return join(directory, `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`);
}
