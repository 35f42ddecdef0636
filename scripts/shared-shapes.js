/**
 * In Node 20, each object that is made as `{ ...old, added }` gets a hidden class of its own. That takes ten times as
 * long, and slows all code that the object meets. It does not happen where something comes before the first spread.
 * @returns {import('rolldown').Plugin}
 */
export function sharedShapes() {
  return {
    name: 'shared-shapes',
    transform(code) {
      const starts = /\{\s*\.\.\./.test(code) ? [...extendedCopiesIn(this.parse(code))] : [];
      return starts
        .sort((a, b) => b - a)
        .reduce((text, start) => `${text.slice(0, start)}__proto__: Object.prototype, ${text.slice(start)}`, code);
    },
  };
}

/**
 * Where the first spread of each such object begins.
 * @param {any} node
 * @returns {Generator<number, void>}
 */
function* extendedCopiesIn(node) {
  if (typeof node !== 'object' || node === null) return;
  const [first, second] = node.type === 'ObjectExpression' ? node.properties : [];
  if (first?.type === 'SpreadElement' && second) yield first.start;
  for (const child of Object.values(node)) yield* extendedCopiesIn(child);
}
