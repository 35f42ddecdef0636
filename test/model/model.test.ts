// Random sequences of calls must give on every backend what they give on node:fs.
// URLFS_MODEL_RUNS and URLFS_MODEL_SEED choose a longer or another run.
import { randomUUID } from 'node:crypto';
import { readFileSync, rmdirSync, writeFileSync } from 'node:fs';
import { digest, noise, pathsOf, scratch } from '#support';
import fc from 'fast-check';
import { createFileManager, StorageError } from 'urlfs';
import { expect, test } from 'vitest';
import { useStores, WRITABLE } from '../stores.js';
import { Oracle } from './oracle.js';

const numRuns = Number(process.env.URLFS_MODEL_RUNS ?? 25);
const seed = Number(process.env.URLFS_MODEL_SEED ?? 1);
const stores = useStores();

// Few names, so that calls meet each other's files. Small and large numbers, so that both edges and blocks are hit.
const name = fc.constantFrom('a', 'b', 'a/a', 'a/b', 'b/a', 'c', 'c/a', 'a/a/b', 'c/b/a');
const count = fc.oneof({ arbitrary: fc.nat(12), weight: 3 }, { arbitrary: fc.nat(70_000), weight: 1 });
const length = count.map((value) => value + 1);
const data = fc.record({ size: length, seed: fc.nat(255) });
const call = (method, ...args) => fc.tuple(fc.constant(method), ...args);

const handleCall = fc.oneof(
  ...[
    call('read', length),
    call('readAt', count, length),
    call('readToEnd'),
    call('write', data),
    call('writeAt', count, data),
  ],
  ...[call('seek', count), call('seekToEnd'), call('truncate', count), call('sync')],
);
const mode = fc.constantFrom('r', 'r+', 'r+', 'w', 'w+', 'wx', 'a', 'a+');
const manner = fc.record({ overlapping: fc.boolean(), ending: fc.constantFrom('close', 'close', 'abort') });
const overwrite = fc.record({ overwrite: fc.boolean() });
const managerCall = fc.oneof(
  { arbitrary: call('write', name, data, overwrite), weight: 3 },
  { arbitrary: call('open', name, mode, fc.array(handleCall, { maxLength: 12, size: 'max' }), manner), weight: 3 },
  ...[call('append', name, data), call('read', name, fc.record({ offset: count, length: count }))],
  ...['exists', 'stat', 'list', 'walk'].map((method) => call(method, name)),
  ...['copy', 'move'].map((method) => call(method, name, name, overwrite)),
  call('mkdir', name, fc.record({ recursive: fc.boolean() })),
  call('remove', name, fc.record({ recursive: fc.boolean(), force: fc.boolean() })),
);

/** Runs one call, and reduces its result or its error to something comparable. */
async function outcomeOf(target, [method, ...args]) {
  try {
    const result = await target[method](
      ...args.map((arg) => (arg.seed === undefined ? arg : noise(arg.size, arg.seed))),
    );
    if (method === 'open') return { handle: result };
    if (method === 'stat') return { type: result.type, size: result.size };
    if (method === 'write' || method === 'append') return {};
    return { result: result instanceof Buffer ? digest(result) : result?.next ? await pathsOf(result) : result };
  } catch (error) {
    if (!error.code || (target.locate && !(error instanceof StorageError))) throw error;
    return { code: error.code };
  }
}

/** Calls whose outcome the contract leaves open, or that `capabilities()` declares to differ. */
function isUnspecified(oracle, can, [method, path, other, options]) {
  const transfer = method === 'copy' || method === 'move';
  if (
    transfer &&
    options.overwrite &&
    oracle.typeOf(path) === 'directory' &&
    oracle.typeOf(other) === 'directory' &&
    path !== other
  ) {
    // How far a merge gets before it meets a clash depends on the order of its concurrent work.
    const clashes = (entry) =>
      ![undefined, oracle.typeOf(`${path}/${entry}`)].includes(oracle.typeOf(`${other}/${entry.replace(/\/$/, '')}`));
    if (path.startsWith(`${other}/`) || oracle.walk(path).some(clashes)) return true;
  }
  if (can.directories === 'real') return false;
  const belowFile = (it) =>
    it.split('/').some((_, depth, names) => depth > 0 && oracle.typeOf(names.slice(0, depth).join('/')) === 'file');
  const createsFile = method === 'write' || method === 'append' || (method === 'open' && !other.startsWith('r'));
  return belowFile(path) || (transfer && belowFile(other)) || (createsFile && oracle.typeOf(path) === 'directory');
}

async function compareHandles(root, oracle, can, [, path, mode, calls, { overlapping, ending }]) {
  const stored = () => (oracle.typeOf(path) === 'file' ? readFileSync(oracle.path(path)) : undefined);
  let published = stored();
  // Dropped changes leave no parents behind, which the oracle has no way to undo.
  const aborts = ending === 'abort' && published !== undefined;
  const [actual, expected] = [
    await outcomeOf(root, ['open', path, mode]),
    await outcomeOf(oracle, ['open', path, mode]),
  ];
  expect(actual.code).toBe(expected.code);
  if (!actual.handle) return;
  const started = overlapping && calls.map((step) => outcomeOf(actual.handle, step));
  for (const [index, step] of calls.entries()) {
    expect(await (started ? started[index] : outcomeOf(actual.handle, step)), step[0]).toEqual(
      await outcomeOf(expected.handle, step),
    );
    if (step[0] === 'sync') published = stored();
    if (started) continue;
    expect(actual.handle.offset).toBe(expected.handle.offset);
    if (step[0] === 'sync') expect(digest(await root.read(path))).toBe(digest(published));
  }
  await (aborts ? actual.handle.abort() : actual.handle.close());
  expected.handle.close();
  if (aborts && !can.nativeHandles) writeFileSync(oracle.path(path), published);
  expect([actual.handle.offset, digest(await root.read(path))]).toEqual([expected.handle.offset, digest(stored())]);
}

/** An implicit directory may vanish with its last file, so the oracle lets go of those empty ones that have. */
async function forgetVanished(root, oracle) {
  const present = await pathsOf(root.walk());
  for (const entry of oracle.walk('').reverse()) {
    if (entry.endsWith('/') && !present.includes(entry) && oracle.list(entry).length === 0)
      rmdirSync(oracle.path(entry));
  }
}

test.each(WRITABLE)('%s behaves as node:fs does', { timeout: 120_000 + numRuns * 10_000 }, async (kind) => {
  await using files = createFileManager();
  const store = files.at(stores[kind].url);
  const can = await store.capabilities();
  const directory = scratch();
  const property = fc.asyncProperty(
    fc.array(managerCall, { minLength: 5, maxLength: 30, size: 'max' }),
    async (calls) => {
      const root = store.at(randomUUID());
      const oracle = new Oracle(scratch(directory));
      for (const step of calls) {
        if (isUnspecified(oracle, can, step)) continue;
        if (step[0] === 'open') await compareHandles(root, oracle, can, step);
        else expect(await outcomeOf(root, step), JSON.stringify(step)).toEqual(await outcomeOf(oracle, step));
        if (can.directories === 'implicit' && (step[0] === 'remove' || step[0] === 'move'))
          await forgetVanished(root, oracle);
      }
      const entries = oracle.walk('');
      expect(await pathsOf(root.walk())).toEqual(entries);
      for (const path of entries.filter((entry) => !entry.endsWith('/'))) {
        expect(digest(await root.read(path)), path).toBe(digest(readFileSync(oracle.path(path))));
      }
      await root.remove('', { recursive: true });
    },
  );
  await fc.assert(property, { numRuns, seed });
});
