import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test.for([
  ['custom-handle', 'loaded count://3\n1\n2\n3\ntext/plain\n'],
  ['custom-backend', 'world\nhello again 11\n'],
])('the example %s adds a scheme in under 50 lines', async ([name, output]) => {
  expect(readFileSync(`examples/${name}.ts`, 'utf8').split('\n').length).toBeLessThan(50);
  expect(await promisify(execFile)(process.execPath, [`build/examples/${name}.js`])).toEqual({
    stdout: output,
    stderr: '',
  });
});
