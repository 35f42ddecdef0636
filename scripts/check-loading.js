// Importing a package must load no library. A module may import one only if it is itself reached by import() alone.
import { relative, resolve } from 'node:path';
import { build } from 'rolldown';
import { entriesOf, PACKAGES } from './workspace.js';

/** These packages are of no use without their library. */
const AT_ONCE = new Map([
  ['@urlfs/cli', 'commander'],
  ['@urlfs/tsyringe', 'tsyringe'],
]);

/** What each module imports without import(). */
const imports = new Map();
const entries = PACKAGES.flatMap((pkg) =>
  entriesOf(pkg).map(({ specifier, stem }) => ({ specifier, file: resolve(pkg.output, `${stem}.js`) })),
);

await build({
  input: entries.map(({ file }) => file),
  platform: 'node',
  tsconfig: false,
  external: /^(?![./]|\w:)/,
  write: false,
  logLevel: 'silent',
  plugins: [{ name: 'imports', moduleParsed: ({ id, importedIds }) => void imports.set(id, importedIds) }],
});

for (const { specifier, file } of entries) {
  const chains = new Map([[file, [file]]]);
  for (const [module, chain] of chains) {
    for (const next of imports.get(module) ?? []) if (!chains.has(next)) chains.set(next, [...chain, next]);
    if (imports.has(module) || /^(node:|@urlfs\/)/.test(module) || module === AT_ONCE.get(specifier)) continue;
    const route = chain.slice(0, -1).map((path) => relative('.', path));
    console.error(`${specifier} loads ${module} at once. Use import() on the way:\n  ${route.join('\n  ')}`);
    process.exitCode = 1;
  }
}
