import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { localBackend } from '@urlfs/backend-local';
import { describeBackend } from '@urlfs/testing';
import { afterAll } from 'vitest';

const directory = mkdtempSync(join(tmpdir(), 'urlfs-'));
afterAll(() => rmSync(directory, { recursive: true }));

await describeBackend('file:', { backend: localBackend, root: () => pathToFileURL(directory).href });
await describeBackend('file: with blocking', {
  backend: () => localBackend({ blocking: true }),
  root: () => pathToFileURL(directory).href,
});
