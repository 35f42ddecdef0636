// Importing one of Node's own modules loads all of it, and together that takes longer than all of our code.
import { promisify } from 'node:util';

/** Of these, a program that only reads a file needs none. Their functions are looked up when first called. */
const LAZY = new Set(['child_process', 'crypto', 'net', 'os', 'zlib']);
const PREFIX = '\0builtin:';

/**
 * Replaces imports from `node:` by `process.getBuiltinModule`, which unlike an import runs none of a module's getters.
 * @param {RegExp} except The files to leave as they are.
 * @returns {import('rolldown').Plugin}
 */
export function lazyBuiltins(except) {
  return {
    name: 'lazy-builtins',
    resolveId(id, importer = '', { kind }) {
      if (!id.startsWith('node:')) return null;
      return kind === 'dynamic-import' || except.test(importer)
        ? { id, external: true }
        : PREFIX + id.slice('node:'.length);
    },
    load: (id) => (id.startsWith(PREFIX) ? standIn(id.slice(PREFIX.length)) : null),
  };
}

/**
 * The bundler drops the exports that nothing uses.
 * @param {string} name
 */
function standIn(name) {
  const members = Object.getOwnPropertyDescriptors(process.getBuiltinModule(name));
  const module = `process.getBuiltinModule('node:${name}')`;
  const lines = Object.entries(members)
    .filter(([key, { enumerable }]) => enumerable && /^[a-z]\w*$/i.test(key) && key !== 'default')
    .map(([key, { value }]) => {
      const deferred =
        LAZY.has(name) && typeof value === 'function' && /^[a-z]/.test(key) && !(promisify.custom in value);
      const code = deferred ? `(...args) => ${module}.${key}(...args)` : `/* @__PURE__ */ (() => ${module}.${key})()`;
      return `const _${key} = ${code};\nexport { _${key} as ${key} };`;
    });
  return [...lines, `export default /* @__PURE__ */ (() => ${module})();`].join('\n');
}
