// Checks that the indexes of the manual are complete: the API page of the exports, and the README of the pages.
import { ENTRIES } from './code.js';

/** @import { Program } from 'typescript' */
/** @import { Page, Problem } from './pages.js' */

const API = 'docs/api.md';
const README = 'README.md';

/**
 * @param {Page[]} pages
 * @param {Program} program
 * @returns {Generator<Problem>}
 */
export function* referenceProblems(pages, program) {
  const nodesOf = (/** @type {string} */ path) => pages.find((page) => page.path === path)?.nodes ?? [];
  const code = nodesOf(API).filter(({ type }) => type === 'inlineCode');
  const named = new Set(code.map(({ value = '' }) => value.replace(/\(.*/, '')));
  for (const name of publicNames(program)) {
    if (!named.has(name)) yield { path: API, line: 1, message: `${name} is missing` };
  }
  const linked = new Set(nodesOf(README).map(({ url }) => url));
  for (const { path } of pages.filter(({ path }) => path.startsWith('docs/') && !linked.has(path))) {
    yield { path: README, line: 1, message: `${path} is missing from the table of pages` };
  }
}

/**
 * The exports, and the members of FileManager.
 * @param {Program} program
 */
function publicNames(program) {
  const checker = program.getTypeChecker();
  const exports = ENTRIES.flatMap((path) => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${path} is not built; run npm run setup.`);
    return checker.getExportsOfModule(module);
  });
  const members = exports
    .filter(({ name }) => name === 'FileManager')
    .flatMap((symbol) => checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol)).getProperties());
  // The others are private, or keyed by a symbol.
  return [...exports, ...members].map(({ name }) => name).filter((name) => /^[a-z]/i.test(name));
}
