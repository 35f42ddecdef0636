import { readFileSync } from 'node:fs';
import { ROOT } from './scripts/workspace.js';

const tools = Object.keys(JSON.parse(readFileSync('tools/package.json', 'utf8')).devDependencies);

export default {
  // Our own packages are found by the compiler's `paths`, and ESLint checks who may import which.
  ignoreDependencies: [/^@urlfs\//, 'urlfs', ...tools],
  ignoreBinaries: ['prettier', 'vitest'],
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreWorkspaces: ['tools'],
  vitest: false,
  workspaces: {
    '.': {
      entry: [
        '*.config.js',
        'src/{index,bin,testing,tsyringe}.ts',
        'scripts/{bundle,check-*,containers/private-engine}.js',
        'scripts/install/fixtures/*',
        'examples/**',
        'bench/{main.ts,probes/*}',
        'test/**/*.test.ts',
        'test/campaign/*.js',
      ],
      paths: { '#support': ['./test/support.ts'] },
      ignore: ['bench/peers/**'],
      // The build checks that these are exactly those of the packages.
      ignoreDependencies: Object.keys({ ...ROOT.manifest.dependencies, ...ROOT.manifest.peerDependencies }),
    },
    'packages/*': {
      entry: [
        'src/{index,internal,bin}.ts',
        'test/**/*.{test,containers}.ts',
        'test/**/*.config.js',
        'test/fixtures/*.ts',
      ],
    },
  },
};
