// Checks the tarball of every package: its files, publint, and "Are the types wrong?".
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { pack, tarballOf } from './pack.js';
import { PACKAGES, ROOT } from './workspace.js';

const DIRECTORY = resolve('build/checked-tarballs');
const REQUIRED = ['package.json', 'README.md', 'LICENSE'];
/** The manual links to them. */
const EXAMPLES = readdirSync('examples', { recursive: true, encoding: 'utf8' })
  .filter((path) => /\.(ts|md)$/.test(path))
  .map((path) => `examples/${path.replaceAll('\\', '/')}`);
/** What the profile `esm-only` of attw leaves out. */
const NOT_ESM = new Set(['node10', 'node16-cjs']);

await pack([ROOT, ...PACKAGES], DIRECTORY);
for (const pkg of [ROOT, ...PACKAGES]) {
  const tarball = new Uint8Array(readFileSync(tarballOf(pkg, DIRECTORY)));
  const contents = createPackageFromTarballData(tarball);
  const faults = [
    ...faultsOfFiles(pkg, contents),
    ...(await faultsOfManifest(tarball)),
    ...(await faultsOfTypes(contents)),
  ];
  for (const fault of faults) console.error(`${pkg.manifest.name}: ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}

/**
 * @param {import('./workspace.js').Package} pkg
 * @param {import('@arethetypeswrong/core').Package} contents
 */
function faultsOfFiles(pkg, contents) {
  const files = contents.listFiles().map((path) => path.replace(`/node_modules/${pkg.manifest.name}/`, ''));
  const examples = pkg === ROOT ? EXAMPLES : [];
  /** @param {string} file */
  const belongs = (file) => {
    const stem = /^dist\/(.*)\.(js|d\.ts)$/.exec(file)?.[1];
    if (stem !== undefined) return pkg === ROOT || existsSync(join(pkg.sources, `${stem}.ts`));
    if (file.startsWith('examples/')) return examples.includes(file);
    return REQUIRED.includes(file) || /^(docs|image|dist\/image)\//.test(file);
  };
  return [
    ...[...REQUIRED, ...examples].filter((file) => !files.includes(file)).map((file) => `${file} is missing`),
    ...files.filter((file) => !belongs(file)).map((file) => `${file} does not belong in the tarball`),
  ];
}

/** @param {Uint8Array<ArrayBuffer>} tarball */
async function faultsOfManifest(tarball) {
  const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer } });
  return messages.map((message) => `publint: ${formatMessage(message, pkg)}`);
}

/** @param {import('@arethetypeswrong/core').Package} contents */
async function faultsOfTypes(contents) {
  const result = await checkPackage(contents);
  if (!result.types) return ['attw: it has no types'];
  return result.problems
    .filter((problem) => !('resolutionKind' in problem && NOT_ESM.has(problem.resolutionKind)))
    .map((problem) => `attw: ${JSON.stringify(problem, (key, value) => (key === 'trace' ? undefined : value))}`);
}
