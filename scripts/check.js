// Runs all checks, or those that are named. The compiler has had its say in the build.
import { run, runSteps } from './run.js';

/** The slowest come first. */
const CHECKS = {
  lint: 'eslint --max-warnings 0 .',
  format: 'prettier --check --cache .',
  // With one tsconfig for all packages, knip needs only one compiler.
  unused: 'knip --no-progress --no-config-hints --tsConfig tsconfig.base.json',
  packages: 'node scripts/check-packages.js',
  docs: 'node scripts/check-docs.js',
  api: 'node scripts/check-api.js',
  loading: 'node scripts/check-loading.js',
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown !== undefined) {
  console.error(`There is no check "${unknown}". Name any of: ${Object.keys(CHECKS).join(', ')}.`);
  process.exit(2);
}

await runSteps(
  Object.entries(CHECKS)
    .filter(([name]) => named.length === 0 || named.includes(name))
    .map(([name, command]) => [name, () => run([command], { shell: true })]),
);
