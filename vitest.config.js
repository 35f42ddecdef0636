import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { LongestFirst } from './test/sequencer.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const proxyVariables = ['http_proxy', 'https_proxy', 'no_proxy'].flatMap((name) => [name, name.toUpperCase()]);
const servers = process.env.URLFS_SERVERS || (existsSync('/usr/bin/apt-get') ? 'unpacked' : 'containers');

// Most workers end before Node 20's costly optimiser has paid back. Later versions lack the flag, and the need.
const lateOptimising = process.versions.v8.startsWith('11.') ? ['--interrupt-budget=600000'] : [];

// The other tests reach into the servers' processes and disks, or run programs from Debian's packages.
const conformanceOnly = servers === 'containers';
if (conformanceOnly) console.warn('With servers in containers, only the conformance suite of each backend runs.');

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
    include: conformanceOnly
      ? ['packages/*/test/conformance*.test.ts']
      : ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Generous, since they only catch hangs. Starting a server may include fetching it.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    // Many tests mostly wait, for a server or a timeout.
    maxWorkers: availableParallelism() + 3,
    // The workers fill the cores already, so V8 had better collect seldom, and without helper threads.
    execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=64', '--single-threaded-gc', ...lateOptimising],
    sequence: { sequencer: LongestFirst },
    env: {
      URLFS_SERVERS: servers,
      // The tests bring their own authorities, and with this set Node 20 parses all root certificates at every start.
      NODE_EXTRA_CA_CERTS: '',
      // Neither the AWS credential chain nor a proxy may lead a test off the machine.
      AWS_EC2_METADATA_DISABLED: 'true',
      AWS_CONFIG_FILE: '/dev/null',
      AWS_SHARED_CREDENTIALS_FILE: '/dev/null',
      ...Object.fromEntries(proxyVariables.map((name) => [name, ''])),
    },
  },
});
