// The directions in which imports may point, as settings of ESLint.
import { librariesIn, PACKAGES } from './workspace.js';

/** Besides core. */
const MAY_IMPORT = new Map([['cli', ['@urlfs/url-handle']]]);

const FORMS = 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType';
const BY_NAME = 'Import another package by its name, not from its directory.';
/** A path that names a package's directory, or climbs to that of the all-in-one package. */
const INTO_A_PACKAGE = String.raw`^[.@/](.*/)?[\w-]+/(src|dist)/|^(\.\./){3,}(src|dist)/`;

/** @type {import('eslint').Linter.Config[]} */
export const importRules = [
  { rules: forbid({ [INTO_A_PACKAGE]: BY_NAME }) },
  { files: ['{bench,examples,scripts}/**'], rules: forbid({ [`${INTO_A_PACKAGE}|^(\\.\\./)+(src|dist)/`]: BY_NAME }) },
  // The shared support of the tests builds on parts of the testing package that are not for users.
  { files: ['test/**'], rules: forbid({ [`^(?!.*/packages/testing/src/)(${INTO_A_PACKAGE})`]: BY_NAME }) },
  ...PACKAGES.map(rulesOf),
];

/** @param {import('./workspace.js').Package} pkg */
function rulesOf({ name, sources, manifest }) {
  const ours = name === 'core' ? [] : ['@urlfs/core', '@urlfs/core/internal', ...(MAY_IMPORT.get(name) ?? [])];
  const libraries = librariesIn({ ...manifest.dependencies, ...manifest.peerDependencies }).map(([library]) => library);
  const allowed = [String.raw`\.\.?/.*`, 'node:.*', ...ours, ...libraries.map((library) => `${library}(/.*)?`)];
  return {
    files: [`${sources}/**`],
    rules: forbid({
      [String.raw`^\..*/(src|dist|test|node_modules)/`]: BY_NAME,
      [`^(?!(${allowed.join('|')})$)`]: `${manifest.name} may import only ${['node:*', ...ours, ...libraries].join(', ')}.`,
    }),
  };
}

/**
 * Unlike `no-restricted-imports`, this also sees `import()`.
 * @param {Record<string, string>} messages By the pattern of what must not be imported.
 * @returns {import('eslint').Linter.RulesRecord}
 */
function forbid(messages) {
  const restrictions = Object.entries(messages).map(([pattern, message]) => ({
    selector: `:matches(${FORMS}) > Literal.source[value=/${pattern.replaceAll('/', '\\u002F')}/]`,
    message,
  }));
  return { 'no-restricted-syntax': ['error', ...restrictions] };
}
