// Installs and builds, as far as something has changed. It needs only Node and npm, and prints only to stderr.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PNPM = 'pnpm@10.34.10';
const COMPILER = 'node_modules/typescript/bin/tsc';
const INSTALLED = 'node_modules/.urlfs-installed';

process.chdir(dirname(import.meta.dirname));

// Installing runs `prepare`, which is this script again. The outer run does the building.
if (!process.env.URLFS_INSTALLING) {
  // When npm prepares a git dependency, it has installed the dependencies in its own way.
  if (!(process.argv.includes('--keep-dependencies') && existsSync(COMPILER))) install();
  // Then only the package is wanted, and checking it again would take most of the time.
  build(existsSync(INSTALLED) ? '-b' : '-b src --noCheck');
}

function install() {
  whenChanged(INSTALLED, [process.version, readFileSync('pnpm-lock.yaml', 'utf8')], () => {
    const env = { ...process.env, URLFS_INSTALLING: '1' };
    run(`npx -y ${PNPM} install --frozen-lockfile --prod=false`, env);
  });
}

/** @param {string} flags For the compiler. */
function build(flags) {
  const packages = readdirSync('packages').map((name) => join('packages', name));
  const sources = [
    'src',
    'scripts',
    'examples',
    'bench',
    'packages/testing/image',
    ...packages.map((path) => join(path, 'src')),
  ]
    .filter(existsSync)
    .flatMap((path) => readdirSync(path, { recursive: true, encoding: 'utf8' }).map((name) => join(path, name)));
  const manifests = ['.', ...packages].flatMap((path) => [join(path, 'package.json'), join(path, 'tsconfig.json')]);
  const inputs = [...sources, ...manifests, 'tsconfig.base.json', 'pnpm-lock.yaml'];
  const state = inputs.map((path) => `${path} ${statSync(path).mtimeMs}`);
  if (!existsSync('dist')) rmSync('build/.built', { force: true });
  whenChanged('build/.built', [flags, ...state], () => {
    run(`node ${COMPILER} ${flags}`);
    run('node scripts/bundle.js');
  });
}

/**
 * @param {string} stamp A file that remembers the inputs of the last success.
 * @param {string[]} inputs
 * @param {() => void} action
 */
function whenChanged(stamp, inputs, action) {
  const digest = createHash('sha256').update(inputs.join('\n')).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  action();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

/** @param {string} command */
function run(command, env = process.env) {
  const { status } = spawnSync(command, { shell: true, env, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`Setup failed at: ${command}`);
  process.exit(status ?? 1);
}
