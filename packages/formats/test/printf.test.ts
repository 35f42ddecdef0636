import { fails } from '#support';
import { TextFile } from '@urlfs/formats';
import { expect, it } from 'vitest';
import { liveSocket } from './support.js';

async function printed(template, ...values) {
  const { handle, received } = liveSocket();
  await new TextFile(handle).printf(template, ...values);
  return String(received());
}

it.each([
  ['%s|%5s|%-5s|%.2s|%c%c|100%%', ['a', 'b', 'c', 'def', 65, 66], 'a|    b|c    |de|AB|100%'],
  ['%d|%i|%+d|% d|%05d|%-5d|%.3d|%08.3d|%.0d', [-1, 2, 3, 4, -5, 6, 7, 8, 0], '-1|2|+3| 4|-0005|6    |007|     008|'],
  [
    '%u|%x|%X|%#x|%#X|%#06x|%#x|%o|%#o|%#o',
    [-1, -1, 255, 255, 255, 255, 0, 8, 8, 0],
    '4294967295|ffffffff|FF|0xff|0XFF|0x00ff|0|10|010|0',
  ],
  ['%*d|%*d|%.*f|%.*f', [4, 1, -4, 2, 1, 0.25, -1, 0.5], '   1|2   |0.2|0.500000'],
  ['%f|%.0f|%.0f|%.0f|%.2f|%.2f|%#.0f', [1.5, 0.5, 1.5, 2.5, 0.125, 1.005, 3.0], '1.500000|0|2|2|0.12|1.00|3.'],
  [
    '%f|%.30f|%+08.2f|%f',
    [1e23, 0.1, -3.14159, -0.0],
    '99999999999999991611392.000000|0.100000000000000005551115123126|-0003.14|-0.000000',
  ],
  [
    '%e|%.0e|%E|%.2e|%e|%.20e',
    [0.0, 25.0, 1e100, 9.999, 5e-324, 1e23],
    '0.000000e+00|2e+01|1.000000E+100|1.00e+01|4.940656e-324|9.99999999999999916114e+22',
  ],
  [
    '%g|%g|%g|%g|%g|%g|%#g|%.0g|%G',
    [100000.0, 1000000.0, 0.0001, 1e-5, 999999.5, 0.0, 1.5, 15.0, 1e-10],
    '100000|1e+06|0.0001|1e-05|1e+06|0|1.50000|2e+01|1E-10',
  ],
  ['%f|%05f|%+e|%G', [Infinity, -Infinity, Infinity, NaN], 'inf| -inf|+inf|NAN'],
])("prints %j as glibc's sprintf does", async (template, values, expected) => {
  expect(await printed(template, ...values)).toBe(expected);
});

it('takes 64 bits for a bigint or after l', async () => {
  expect(await printed('%d %x %lx', 2n ** 63n - 1n, -1n, -2)).toBe(
    '9223372036854775807 ffffffffffffffff fffffffffffffffe',
  );
});

it('counts characters, and cuts none in half', async () => {
  expect(await printed('%3s|%.1s|%c|%c|%s', 'é😀', '😀😀', 0x1f600, 'é', '$&%d')).toBe(' é😀|😀|😀|é|$&%d');
});

it.each([
  ['%d'],
  ['%d', 1, 2],
  ['%d', 1.5],
  ['%d', '1'],
  ['%f', 'x'],
  ['%c', 'ab'],
  ['%q', 1],
  ['50%'],
  ['%*d', 'x', 1],
  ['%9999999999d', 1],
])('refuses %j with the wrong values', async (template, ...values) => {
  expect((await fails(printed(template, ...values), 'EINVAL')).operation).toBe('printf');
});
