// The first example of the README, as a new user would paste it.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKOUT } from '../workspace.js';

const IMPORT = /^import .*\n/gm;

export function readmeExample() {
  const code = /^```ts\n(.*?)^```$/ms.exec(readFileSync(join(CHECKOUT, 'README.md'), 'utf8'))?.[1];
  assert.ok(code, 'README.md has no example');
  return code;
}

/** The same without the all-in-one package. */
export function exampleForCore() {
  const imports = "import { localBackend } from '@urlfs/backend-local';\nimport { FileManager } from '@urlfs/core';";
  const code = replaced(readmeExample(), /^import .* from 'urlfs';$/m, imports);
  return replaced(code, /createFileManager\(\)/, 'new FileManager({ backends: [localBackend()] })');
}

/**
 * Compiles an example for `import` and for `require`, and runs both. A local directory stands in for its SFTP server.
 * @param {import('./project.js').Project} project
 * @param {string} example
 * @param {string[]} others Files to compile in the same run.
 */
export async function checkExample(project, example, ...others) {
  project.write('partner/order.txt', 'from the partner');
  const code = replaced(example, /'sftp:\/\/[^']*'/g, JSON.stringify(pathToFileURL(project.path('partner'))));
  assert.doesNotMatch(code, /['"`](?!file:|mem:)\w+:\/\//, 'The example would contact a server.');
  project.write('example.mts', code);
  // CommonJS has no await at the top level.
  project.write('example.cts', `${code.match(IMPORT)?.join('')}void (async () => {\n${code.replace(IMPORT, '')}})();`);
  await project.compile('example.mts', 'example.cts', ...others);
  assert.match(project.read('example.cjs'), /require\("@?urlfs/);

  for (const program of ['example.mjs', 'example.cjs']) {
    rmSync(project.path('uploads'), { recursive: true, force: true });
    const output = await project.node(program);
    assert.match(output, /report\.csv/);
    assert.notEqual(project.read('uploads/2026/report.csv'), '');
    assert.equal(project.read('uploads/inbox/order.txt'), 'from the partner');
  }
}

/**
 * @param {string} code
 * @param {RegExp} pattern
 * @param {string} replacement
 */
function replaced(code, pattern, replacement) {
  assert.ok(code.search(pattern) >= 0, `The example of README.md no longer matches ${pattern}.`);
  return code.replace(pattern, () => replacement);
}
