// Assembles the all-in-one package in dist/: the code in a few files, since Node takes a millisecond to load each, and
// the public types, with the imports between packages made relative.
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { build } from 'rolldown';
import { lazyBuiltins } from './lazy-builtins.js';
import { sharedShapes } from './shared-shapes.js';
import { entriesOf, librariesIn, PACKAGES, ROOT } from './workspace.js';

const ENTRIES = {
  index: 'build/urlfs/index.js',
  bin: 'build/urlfs/bin.js',
  testing: 'build/urlfs/testing.js',
  tsyringe: 'build/urlfs/tsyringe.js',
  unpack: 'packages/testing/dist/launch/unpack.js',
};

/** What only tests and dependency containers load, where a few milliseconds do not count. */
const UNHURRIED = /packages[\\/](testing|tsyringe)[\\/]|urlfs[\\/](testing|tsyringe)\.js$/;

/** What `import 'urlfs'` does not load. */
const APART = /packages[\\/](testing|tsyringe|cli)[\\/]|urlfs[\\/](bin|testing|tsyringe)\.js$/;

/** What `import 'urlfs'` needs at once, and the command does not. */
const LIBRARY_ONLY =
  /packages[\\/](formats|task|url-handle)[\\/]|dist[\\/](channels|standard-directories)[\\/]|urlfs[\\/](index|url-handle)\.js$/;

/** The name of one of our own modules, in a file of types. */
const SPECIFIER =
  /(?<=^(?! *\/?\*).*(?:from |import |import\(|declare module )['"])(?:@urlfs\/[\w/-]+|\.[^'"]+\.js)(?=['"])/gm;

await bundle();

async function bundle() {
  checkDependencies();
  [ROOT, ...PACKAGES].forEach(removeStaleOutput);
  rmSync('dist', { recursive: true, force: true });
  for (const { types } of entriesOf(ROOT)) copyTypes(posix.normalize(types));
  cpSync('packages/testing/image', 'dist/image', { recursive: true });
  await build({
    input: ENTRIES,
    platform: 'node',
    tsconfig: false,
    external: (id) => /^[@\w]/.test(id) && !/^(@urlfs\/|node:|\w:)/.test(id) && !Object.values(ENTRIES).includes(id),
    resolve: {
      alias: Object.fromEntries(
        PACKAGES.flatMap((pkg) =>
          entriesOf(pkg).map(({ specifier, stem }) => [`${specifier}$`, resolve(pkg.output, `${stem}.js`)]),
        ),
      ),
    },
    plugins: [lazyBuiltins(UNHURRIED), sharedShapes(), viaTheEntry()],
    preserveEntrySignatures: 'strict',
    output: {
      dir: 'dist/urlfs',
      comments: false,
      // Node decodes and parses ASCII faster.
      minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
      chunkFileNames: ({ facadeModuleId }) =>
        `parts/${/backend-(\w+)/.exec(facadeModuleId ?? '')?.[1]?.concat('-') ?? ''}[name].js`,
      // All that both need at once is one file.
      codeSplitting: {
        groups: [{ name: 'library', tags: ['$initial'], test: (id) => !APART.test(id) && !LIBRARY_ONLY.test(id) }],
      },
    },
  });
  chmodSync('dist/urlfs/bin.js', 0o755);
}

/**
 * Has a command fetch a package that it rarely needs from the library's entry. A file of its own would slow that entry.
 * @returns {import('rolldown').Plugin}
 */
function viaTheEntry() {
  return {
    name: 'via-the-entry',
    resolveId: (id, _importer, { kind }) =>
      kind === 'dynamic-import' && id === '@urlfs/url-handle' ? resolve(ENTRIES.index) : null,
  };
}

/**
 * The compiler leaves the output of deleted sources behind, and it would be published.
 * @param {import('./workspace.js').Package} pkg
 */
function removeStaleOutput({ sources, output }) {
  for (const entry of readdirSync(output, { recursive: true, encoding: 'utf8' })) {
    const source = join(sources, entry.replace(/\.(d\.ts|js)$/, '.ts'));
    if (!existsSync(source) && !entry.endsWith('.tsbuildinfo'))
      rmSync(join(output, entry), { recursive: true, force: true });
  }
}

/**
 * Copies one file of types, and all that it imports.
 * @param {string} target Such as `dist/core/index.d.ts`.
 */
function copyTypes(target) {
  if (existsSync(target)) return;
  const [, name, ...path] = target.split('/');
  const { output } = PACKAGES.find((pkg) => pkg.name === name) ?? ROOT;
  const directory = posix.dirname(target);
  const text = readFileSync(join(output, ...path), 'utf8').replace(SPECIFIER, (specifier) => {
    const [scope, other, stem = 'index'] = specifier.split('/');
    return scope === '@urlfs' ? posix.relative(directory, `dist/${other}/${stem}.js`) : specifier;
  });
  mkdirSync(directory, { recursive: true });
  writeFileSync(target, text);
  for (const specifier of text.match(SPECIFIER) ?? []) {
    copyTypes(posix.join(directory, specifier.replace(/\.js$/, '.d.ts')));
  }
}

/** The root package must depend on exactly what its parts do. */
function checkDependencies() {
  for (const kind of /** @type {const} */ (['dependencies', 'peerDependencies'])) {
    /** @param {import('./workspace.js').Package} pkg */
    const ranges = ({ manifest }) => librariesIn(manifest[kind]).map((entry) => entry.join('@'));
    const [needed, listed] = [new Set(PACKAGES.flatMap(ranges)), new Set(ranges(ROOT))];
    const drifted = [...needed, ...listed].filter((entry) => needed.has(entry) !== listed.has(entry));
    if (drifted.length > 0) throw new Error(`The root and the packages differ in ${kind}: ${drifted.join(', ')}`);
  }
}
