import { BaseSequencer } from 'vitest/node';

/** The files that take longest. One that started late would run on alone at the end. */
const LONGEST = [
  /\/campaign\.test\.ts$/,
  /\/resume\.test\.ts$/,
  /\/conformance-proftpd[\w-]*\.test\.ts$/,
  /\/conformance[\w-]*\.test\.ts$/,
  /\/(load|pairs|sync|interop|uploads|patch|model|unzip)\.test\.ts$/,
];

/** Without the times of an earlier run, Vitest goes by size, and the conformance files are the smallest. */
export class LongestFirst extends BaseSequencer {
  /** @param {import('vitest/node').TestSpecification[]} files */
  async sort(files) {
    return (await super.sort(files)).toSorted((a, b) => rankOf(a.moduleId) - rankOf(b.moduleId));
  }
}

/** @param {string} path */
function rankOf(path) {
  const index = LONGEST.findIndex((pattern) => pattern.test(path));
  return index < 0 ? LONGEST.length : index;
}
