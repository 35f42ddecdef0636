// What the tests of all packages share. They import it as `#support`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { onTestFinished } from 'vitest';

export * from '../packages/testing/src/conformance/checks.js';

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
