// The packages of this repository, as their manifests describe them.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {Record<string, string | { types: string, default: string }>} exports
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 *
 * @typedef {object} Package
 * @property {string} name Without the scope, such as `core`.
 * @property {string} directory Like the next two, relative to the checkout.
 * @property {string} sources
 * @property {string} output Where the compiler writes.
 * @property {Manifest} manifest
 */

export const CHECKOUT = dirname(import.meta.dirname);

/** The all-in-one package. */
export const ROOT = packageAt('urlfs', '.', 'build/urlfs');

export const PACKAGES = readdirSync(join(CHECKOUT, 'packages')).map((name) =>
  packageAt(name, `packages/${name}`, `packages/${name}/dist`),
);

/**
 * What users can import from a package. `stem` is the name of the source file, such as `index`.
 * @param {Package} pkg
 */
export function entriesOf({ manifest }) {
  return Object.entries(manifest.exports).flatMap(([subpath, target]) =>
    typeof target === 'string'
      ? []
      : { specifier: manifest.name + subpath.slice(1), stem: subpath.slice(2) || 'index', types: target.types },
  );
}

/**
 * The third-party packages among some dependencies, each with its range.
 * @param {Record<string, string>} [dependencies]
 */
export function librariesIn(dependencies = {}) {
  return Object.entries(dependencies).filter(([name]) => !name.startsWith('@urlfs/'));
}

/**
 * @param {string} name
 * @param {string} directory
 * @param {string} output
 * @returns {Package}
 */
function packageAt(name, directory, output) {
  const manifest = JSON.parse(readFileSync(join(CHECKOUT, directory, 'package.json'), 'utf8'));
  return { name, directory, sources: `${directory}/src`, output, manifest };
}
