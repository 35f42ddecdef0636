import { chmodSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fails } from '#support';
import { open, serve } from './support.js';

describe('modes', () => {
  test.each([
    ['MLST', []],
    ['LIST', ['FactsAdvertise off']],
  ])('a private file stays private while it is replaced, by %s', async (_, config) => {
    const server = await serve({ server: 'proftpd', config });
    const root = open(server.url);
    const modes = () => readdirSync(server.directory).map((name) => statSync(join(server.directory, name)).mode);
    await root.write('f', 'old');
    chmodSync(join(server.directory, 'f'), 0o600);
    let during: number[] = [];
    async function* data() {
      yield 'secret';
      during = modes();
    }
    await root.write('f', data());
    expect([...during, ...modes()]).toEqual([0o100600, 0o100600, 0o100600]);
  });

  test('are set on the very name, though SITE CHMOD drops a final space', async () => {
    const root = open((await serve({ server: 'proftpd' })).url, { atomic: false });
    await root.write('a', 'x');
    await root.write('a ', 'x', { mode: 0o600 });
    expect([(await root.stat('a')).mode, (await root.stat('a ')).mode]).toEqual([0o644, 0o600]);
  });

  test('fail a write that asks for one which the server denies', async () => {
    const server = await serve({ server: 'proftpd', config: ['<Limit SITE_CHMOD>', 'DenyAll', '</Limit>'] });
    await fails(open(server.url).write('f', 'x', { mode: 0o600 }), 'EACCES');
    expect(readdirSync(server.directory)).toEqual([]);
  });

  test('and times are declared only where the server has them', async () => {
    const can = async (server: 'vsftpd' | 'proftpd') => open((await serve({ server })).url).capabilities();
    const shared = { ifMatch: 'unsupported', createOnly: 'best-effort', timePrecision: 1000, symlinks: false };
    expect(await can('vsftpd')).toMatchObject({ ...shared, modes: false, settableTimes: false });
    expect(await can('proftpd')).toMatchObject({ ...shared, modes: true, settableTimes: true });
  });
});

test('gives the owner where MLST has it', async () => {
  const server = await serve({ server: 'proftpd' });
  const root = open(server.url);
  await root.write('f', 'x');
  const { uid, gid } = statSync(join(server.directory, 'f'));
  expect(await root.stat('f')).toMatchObject({ uid, gid, owner: server.username });
});

test('sets a mode and a time, also through a link, and refuses what the server lacks', async () => {
  const server = await serve({ server: 'proftpd' });
  const root = open(server.url);
  const modified = new Date('2020-02-03T04:05:06Z');
  await root.write('f', 'x');
  symlinkSync('f', join(server.directory, 'link'));
  await root.setAttributes('link', { mode: 0o640, modified });
  expect(statSync(join(server.directory, 'f'))).toMatchObject({ mode: 0o100640, mtime: modified });
  await fails(root.setAttributes('missing', { modified }), 'ENOENT');

  const plain = open((await serve({ server: 'vsftpd' })).url);
  await plain.write('f', 'x');
  for (const attributes of [{ mode: 0o600 }, { modified }])
    await fails(plain.setAttributes('f', attributes), 'ENOTSUP');
});
