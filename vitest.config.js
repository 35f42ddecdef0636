import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = fileURLToPath(new URL('.', import.meta.url));
const proxyVariables = ['http_proxy', 'https_proxy', 'no_proxy'].flatMap((name) => [name, name.toUpperCase()]);
const servers = process.env.URLFS_SERVERS || (existsSync('/usr/bin/apt-get') ? 'unpacked' : 'containers');

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@urlfs\/([\w-]+)$/, replacement: `${here}packages/$1/src/index.ts` },
      { find: '@urlfs/core/internal', replacement: `${here}packages/core/src/internal.ts` },
      { find: '#support', replacement: `${here}test/support.ts` },
      { find: /^urlfs$/, replacement: `${here}src/index.ts` },
      { find: /^urlfs\/(testing|tsyringe)$/, replacement: `${here}src/$1.ts` },
    ],
  },
  oxc: { target: 'node20' },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Generous, since they only catch hangs. Starting a server may include fetching it.
    testTimeout: 120_000,
    hookTimeout: 600_000,
    maxWorkers: '100%',
    env: {
      URLFS_SERVERS: servers,
      // Neither the AWS credential chain nor a proxy may lead a test off the machine.
      AWS_EC2_METADATA_DISABLED: 'true',
      AWS_CONFIG_FILE: '/dev/null',
      AWS_SHARED_CREDENTIALS_FILE: '/dev/null',
      ...Object.fromEntries(proxyVariables.map((name) => [name, ''])),
    },
  },
});
