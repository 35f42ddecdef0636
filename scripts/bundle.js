// Assembles the all-in-one package in dist/: the code in a few files, since Node takes a millisecond to load each, and
// every package's types, with the imports between them made relative.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { build } from 'rolldown';
import { lazyBuiltins } from './lazy-builtins.js';

const ENTRIES = {
  index: 'build/urlfs/index.js',
  bin: 'build/urlfs/bin.js',
  testing: 'build/urlfs/testing.js',
  tsyringe: 'build/urlfs/tsyringe.js',
  unpack: 'packages/testing/dist/launch/unpack.js',
};

/** What `import 'urlfs'` does not load. */
const APART = /packages[\\/](testing|tsyringe|cli)[\\/]|urlfs[\\/](bin|testing|tsyringe)\.js$/;

await bundle();

async function bundle() {
  const packages = readdirSync('packages');
  checkDependencies(packages);
  rmSync('dist', { recursive: true, force: true });
  copyTypes('src', 'build/urlfs', 'urlfs');
  for (const name of packages) copyTypes(`packages/${name}/src`, `packages/${name}/dist`, name);
  await build({
    input: ENTRIES,
    platform: 'node',
    tsconfig: false,
    external: (id) => /^[@\w]/.test(id) && !/^(@urlfs\/|node:|\w:)/.test(id) && !Object.values(ENTRIES).includes(id),
    resolve: {
      alias: {
        '@urlfs/core/internal': resolve('packages/core/dist/internal.js'),
        ...Object.fromEntries(packages.map((name) => [`@urlfs/${name}`, resolve(`packages/${name}/dist/index.js`)])),
      },
    },
    plugins: [lazyBuiltins(APART)],
    preserveEntrySignatures: 'strict',
    output: {
      dir: 'dist/urlfs',
      comments: false,
      chunkFileNames: 'parts/[name].js',
      // All that `import 'urlfs'` needs at once is one file.
      codeSplitting: { groups: [{ name: 'library', tags: ['$initial'], test: (id) => !APART.test(id) }] },
    },
  });
  chmodSync('dist/urlfs/bin.js', 0o755);
}

/**
 * @param {string} sources
 * @param {string} output
 * @param {string} name The folder in dist/.
 */
function copyTypes(sources, output, name) {
  for (const entry of readdirSync(output, { recursive: true, encoding: 'utf8' })) {
    const stem = /^(.*)\.d\.ts$/.exec(entry)?.[1];
    // The compiler leaves the output of deleted sources behind.
    if (stem === undefined || !existsSync(join(sources, `${stem}.ts`))) continue;
    const target = posix.join('dist', name, entry.replaceAll('\\', '/'));
    const text = readFileSync(join(output, entry), 'utf8').replace(
      /(?<=(?:from |import |import\(|declare module )['"])@urlfs\/([\w-]+)(?=['"])/g,
      (_, other) => posix.relative(posix.dirname(target), `dist/${other}/index.js`),
    );
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
}

/**
 * The root package must depend on exactly what its parts do.
 * @param {string[]} packages
 */
function checkDependencies(packages) {
  const needed = new Set(packages.flatMap((name) => dependenciesOf(`packages/${name}`)));
  const listed = new Set(dependenciesOf('.'));
  const drifted = [...needed, ...listed].filter((entry) => needed.has(entry) !== listed.has(entry));
  if (drifted.length > 0) throw new Error(`The root and the packages differ in dependencies: ${drifted.join(', ')}`);
}

/** @param {string} directory */
function dependenciesOf(directory) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  return Object.entries(dependencies)
    .filter(([name]) => !name.startsWith('@urlfs/'))
    .map(([name, version]) => `${name}@${version}`);
}
