import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Pieces } from '@urlfs/core/internal';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fails, scratch, snapshot } from '#support';
import { meddle, type Meddling } from './meddler.js';
import { manager, serve, SERVERS } from './support.js';

const TREE = { a: 'one', b: 'two', c: 'x'.repeat(64 * 1024) };

describe.each(SERVERS)('a small file for %s', (name) => {
  async function stage(meddling: Meddling) {
    const server = await serve({ server: name });
    const [files, local] = [manager(), scratch()];
    for (const [file, text] of Object.entries(TREE)) writeFileSync(join(local, file), text, { mode: 0o644 });
    const root = files.at((await meddle(server, meddling)).url, { connections: 1 });
    const waitingWrites = vi.spyOn(Pieces.prototype, 'of');
    onTestFinished(() => waitingWrites.mockRestore());
    return { server, root, waitingWrites, copy: () => files.copy(local, root.locate('tree')) };
  }

  /** Answers the first STOR in the server's place. */
  function refusingOnce(reply: string): Meddling {
    const replies = [reply];
    return { command: (line) => (line.startsWith('STOR') ? replies.pop() : undefined) };
  }

  test('leaves before the reply to STOR', async () => {
    // The reply stays unfinished until the server has all the data.
    const reply = (line: string, command: string) =>
      command.startsWith('STOR') ? line.replace(/^150 /, '150-').replace(/^226 /, '150 Go on\r\n226 ') : line;
    const { root, copy } = await stage({ reply });
    await copy();
    expect(await snapshot(root, 'tree')).toEqual(TREE);
  });

  test('waits for that reply where the server is not known', async () => {
    const { root, copy, waitingWrites } = await stage({ reply: (line) => line.replace(/^220 .*/, '220 Welcome.') });
    await copy();
    expect([await snapshot(root, 'tree'), waitingWrites.mock.calls.length]).toEqual([TREE, 3]);
  });

  test('waits for that reply once an upload has broken', async () => {
    const { root, copy, waitingWrites } = await stage(refusingOnce('425 Cannot open the data connection'));
    await copy();
    expect([await snapshot(root, 'tree'), waitingWrites.mock.calls.length]).toEqual([TREE, 3]);
  });

  test('makes its directory again if that has gone', async () => {
    const removals = [() => rmSync(join(server.directory, 'tree'), { recursive: true })];
    const { server, root, copy, waitingWrites } = await stage({
      command: (line) => void (line.startsWith('STOR') && removals.pop()?.()),
    });
    await copy();
    expect([await snapshot(root, 'tree'), waitingWrites.mock.calls.length]).toEqual([TREE, 0]);
  });

  test('that is refused does not end up in the next file', async () => {
    const { server, root, copy } = await stage(refusingOnce('552 Disk full'));
    await fails(copy(), 'ENOSPC');
    expect(readdirSync(join(server.directory, 'tree')).filter((file) => !(file in TREE))).toEqual([]);
    await root.write('next', 'old');
    await root.write('next', 'new');
    expect(await root.readText('next')).toBe('new');
  });
});
