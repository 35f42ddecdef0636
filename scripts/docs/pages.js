// Finds and parses the pages of the manual.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { parsers } from 'prettier/plugins/markdown';

/**
 * @typedef {object} Node A part of a Markdown document.
 * @property {string} type
 * @property {{ start: { line: number } }} position
 * @property {Node[]} [children]
 * @property {string} [value]
 * @property {string} [lang]
 * @property {string} [url]
 *
 * @typedef {{ path: string, nodes: Node[] }} Page
 * @typedef {{ path: string, line: number, message: string }} Problem
 */

/** @returns {Promise<Page[]>} */
export function readPages() {
  const manual = inside('docs').filter((path) => path.endsWith('.md'));
  const readmes = ['examples', ...inside('examples'), ...inside('packages')].map((path) => `${path}/README.md`);
  return Promise.all(['README.md', 'CONTRIBUTING.md', ...manual, ...readmes.filter(existsSync)].map(readPage));
}

/**
 * A node and all that is below it, in the order of the text.
 * @param {Node} node
 * @returns {Node[]}
 */
export function flatten(node) {
  return [node, ...(node.children ?? []).flatMap(flatten)];
}

/** @param {string} path */
async function readPage(path) {
  const options = /** @type {import('prettier').ParserOptions} */ ({});
  return { path, nodes: flatten(await parsers.markdown.parse(readFileSync(path, 'utf8'), options)) };
}

/** @param {string} directory */
function inside(directory) {
  return readdirSync(directory).map((name) => `${directory}/${name}`);
}
