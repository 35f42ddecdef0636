// Checks that relative links name a file, and their fragments a heading.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { flatten } from './pages.js';

/** @import { Page, Problem } from './pages.js' */

/**
 * @param {Page[]} pages
 * @returns {Generator<Problem>}
 */
export function* linkProblems(pages) {
  const anchors = new Map(pages.map((page) => [page.path, anchorsOf(page)]));
  for (const { path, nodes } of pages) {
    for (const { url, position } of nodes) {
      if (url === undefined || URL.canParse(url)) continue;
      const [file, anchor] = url.split('#').map(decodeURIComponent);
      const target = file ? posix.join(posix.dirname(path), file) : path;
      const { line } = position.start;
      if (!existsSync(target)) yield { path, line, message: `there is no ${target}` };
      else if (anchor && !anchors.get(target)?.has(anchor))
        yield { path, line, message: `${target} has no #${anchor}` };
    }
  }
}

/**
 * The anchors that GitHub gives to a page's headings.
 * @param {Page} page
 */
function anchorsOf({ nodes }) {
  /** @type {Set<string>} */
  const anchors = new Set();
  for (const heading of nodes.filter(({ type }) => type === 'heading')) {
    const words = flatten(heading).map(({ value = '' }) => value.toLowerCase());
    const stem = words
      .join('')
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = stem;
    for (let count = 1; anchors.has(anchor); count++) anchor = `${stem}-${count}`;
    anchors.add(anchor);
  }
  return anchors;
}
