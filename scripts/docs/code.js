// Compiles each `ts` block as a module of its own. One that begins with a comment such as `// storage.ts` has that
// name, and the other blocks of its page can import it.
import { posix } from 'node:path';
import ts from 'typescript';

/** @import { Page, Problem } from './pages.js' */

/**
 * @typedef {{ path: string, line: number, text: string }} Block `line` is that of its first line of code.
 * @typedef {{ program: ts.Program, blocks: Map<string, Block> }} Compilation
 */

/** The names that a block may use without declaring them. */
const PRELUDE = `
  declare const files: import('urlfs').FileManager;
  declare const uploads: import('urlfs').FileManager;
`;

const ROOT = posix.normalize(import.meta.dirname.replaceAll('\\', '/') + '/../..');

/** What the all-in-one package exports. */
export const ENTRIES = ['index', 'testing', 'tsyringe'].map((name) => `${ROOT}/dist/urlfs/${name}.d.ts`);

const OPTIONS = {
  target: 'es2023',
  lib: ['es2023', 'esnext.disposable'],
  module: 'nodenext',
  types: ['node'],
  strict: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
  paths: {
    urlfs: ['./dist/urlfs/index.d.ts'],
    'urlfs/*': ['./dist/urlfs/*.d.ts'],
    '@urlfs/*': ['./packages/*/dist/index.d.ts'],
  },
};

/**
 * @param {Page[]} pages
 * @returns {Compilation}
 */
export function compile(pages) {
  const blocks = new Map(pages.flatMap(blocksOf));
  const sources = new Map([...blocks].map(([name, { text }]) => [name, text])).set(`${ROOT}/prelude.d.ts`, PRELUDE);
  const options = { ...ts.convertCompilerOptionsFromJson(OPTIONS, ROOT).options, pathsBasePath: ROOT };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => sources.get(name) ?? ts.sys.readFile(name);
  host.fileExists = (name) => sources.has(name) || ts.sys.fileExists(name);
  host.directoryExists = (name) => name.endsWith('.blocks') || ts.sys.directoryExists(name);
  return { program: ts.createProgram([...sources.keys(), ...ENTRIES], options, host), blocks };
}

/**
 * @param {Compilation} compilation
 * @returns {Generator<Problem>}
 */
export function* codeProblems({ program, blocks }) {
  for (const { file, start = 0, messageText } of ts.getPreEmitDiagnostics(program)) {
    const { path = file?.fileName ?? 'compiler', line = 1 } = blocks.get(file?.fileName ?? '') ?? {};
    const offset = file?.getLineAndCharacterOfPosition(start).line ?? 0;
    yield { path, line: line + offset, message: ts.flattenDiagnosticMessageText(messageText, '\n') };
  }
  for (const [name, { path, line, text }] of blocks) {
    const file = program.getSourceFile(name);
    if (/@ts-(ignore|nocheck|expect-error)/.test(text) || (file && hasAny(file))) {
      yield { path, line, message: 'this block escapes the check with `any` or a @ts- comment' };
    }
  }
}

/**
 * @param {Page} page
 * @returns {[string, Block][]}
 */
function blocksOf({ path, nodes }) {
  const code = nodes.filter(({ lang }) => lang === 'ts' || lang === 'typescript');
  /** @type {Set<string>} */
  const taken = new Set();
  return code.map(({ value: text = '', position }) => {
    const line = position.start.line + 1;
    const wanted = /^\/\/ ([\w.-]+\.ts)\n/.exec(text)?.[1];
    const name = wanted && !taken.has(wanted) ? wanted : `${line}.ts`;
    taken.add(name);
    return [`${ROOT}/${path}.blocks/${name}`, { path, line, text }];
  });
}

/**
 * @param {ts.Node} node
 * @returns {boolean}
 */
function hasAny(node) {
  return node.kind === ts.SyntaxKind.AnyKeyword || !!ts.forEachChild(node, hasAny);
}
