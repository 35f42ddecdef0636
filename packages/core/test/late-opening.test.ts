import { readdirSync } from 'node:fs';
import { localBackend } from '@urlfs/backend-local';
import { expect, test } from 'vitest';
import { noise, scratch } from '#support';
import { manager, systemError } from './managers.js';

const BYTES = noise(300_000);

/** A disk on which the first opening of a file gets no answer, and is carried out just before the next rename. */
function withLateOpening() {
  let late: (() => Promise<unknown>) | undefined;
  let delayed = false;
  const local = localBackend();
  const open = (endpoint) => {
    const store = local.open(endpoint);
    return {
      ...store,
      async write(path, request, call) {
        if (delayed || !request.staged || !path.endsWith('.tmp')) return store.write(path, request, call);
        delayed = true;
        late = async () => (await store.write(path, request, call)).commit();
        throw systemError('ECONNRESET');
      },
      async rename(from, to, ...rest) {
        if (to.endsWith('/f')) await late?.();
        return store.rename(from, to, ...rest);
      },
    };
  };
  return { files: manager({ backends: [Object.assign(Object.create(local), { open })] }), wasLate: () => delayed };
}

test.each([
  ['bytes', (files, to) => files.write(to, BYTES)],
  ['a stream', (files, to) => files.write(to, [BYTES].values())],
  ['a verified copy', (files, to) => files.copy('mem://m/source', to, { verify: true })],
  ['a copy with resume', (files, to) => files.copy('mem://m/source', to, { resume: true })],
])('an opening that was given up on cannot empty the next attempt at %s', async (_, write) => {
  const { files, wasLate } = withLateOpening();
  const directory = scratch();
  await files.write('mem://m/source', BYTES);
  await write(files, `${directory}/f`);
  expect([wasLate(), BYTES.equals(await files.read(`${directory}/f`)), readdirSync(directory)]).toEqual([
    true,
    true,
    ['f'],
  ]);
});
