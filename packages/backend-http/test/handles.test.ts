import { expect, test } from 'vitest';
import { fails, noise } from '#support';
import { manager, mock } from './support.js';

const BYTES = noise(200_000);

/** Serves ranges with the headers that `validators` gives at the time, and with no length for the whole file. */
function serving(validators: () => Record<string, string>) {
  return mock(({ headers }, response) => {
    const [start, last] = headers.range?.match(/\d+/g)?.map(Number) ?? [];
    if (start === undefined) return response.writeHead(200, validators()).end(BYTES);
    const range = { 'content-range': `bytes ${start}-${last}/${BYTES.length}` };
    return response.writeHead(206, { ...validators(), ...range }).end(BYTES.subarray(start, last! + 1));
  });
}

test.for([
  ['etag', 'W/"1"', '"1"', '"2"'],
  ['last-modified', 'Sat, 01 Jan 2000 00:00:00 GMT', 'Sat, 01 Jan 2000 00:00:00 GMT', 'Sat, 01 Jan 2000 00:00:01 GMT'],
] as const)('pins a handle to one version by its %s', async ([name, first, same, other]) => {
  let value: string = first;
  const { url } = await serving(() => ({ [name]: value }));
  await using handle = await manager().open(`${url}/f`, 'r');
  value = same;
  expect(await handle.readAt(100_000, 10)).toEqual(BYTES.subarray(100_000, 100_010));
  value = other;
  await fails(handle.readAt(0, 10), 'ECHANGED');
});
