import { Pieces } from '@urlfs/core/internal';
import { expect, onTestFinished, test, vi } from 'vitest';

const KIB = 1024;

/** The sizes of the pieces of 40 MiB, each once, where `takes` gives the time for a piece that starts at a byte. */
function sizesWhen(takes) {
  let [now, sent] = [0, 0];
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const chunk = Buffer.alloc(40 << 20);
  const sizes = [];
  for (const piece of new Pieces().of(chunk)) {
    expect(piece.byteOffset).toBe(sent);
    now += takes(sent);
    sent += piece.length;
    if (sent < chunk.length && sizes.at(-1) !== piece.length / KIB) sizes.push(piece.length / KIB);
  }
  expect(sent).toBe(chunk.length);
  return sizes;
}

test('pieces grow on a fast link, shrink when it slows, and are not misled by buffers', () => {
  expect(sizesWhen(() => 1)).toEqual([128, 1024]);
  expect(sizesWhen((sent) => (sent < 30 << 20 ? 1 : 500))).toEqual([128, 1024, 128]);
  expect(sizesWhen((sent) => (sent < 8 << 20 ? 0 : 500))).toEqual([128]);
});
