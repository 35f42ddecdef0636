import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import base from '../../../../vitest.config.js';

export default defineConfig({
  ...base,
  root: fileURLToPath(new URL('../../../..', import.meta.url)),
  test: {
    ...base.test,
    include: ['packages/testing/test/containers/*.containers.ts'],
    // That second pass is about core's fallbacks, and doubles the time. `npm test` has it, and so does `-t .` here.
    testNamePattern: /^(?!.*optional methods off)/,
    // Much of the time is spent waiting for the engine.
    maxWorkers: 4,
    env: { ...base.test?.env, URLFS_SERVERS: 'containers' },
  },
});
