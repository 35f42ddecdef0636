import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { collect, fails, snapshot } from '#support';
import { meddle } from './meddler.js';
import { manager, open, plant, serve, SERVERS } from './support.js';

const hexNames = (directory: string) => readdirSync(directory, 'hex').sort();

describe.each(SERVERS)('%s', (name) => {
  test('reports names that are not UTF-8, and round-trips them with their encoding', async () => {
    const server = await serve({ server: name });
    plant(server, { 'd/good': '' });
    for (const last of [0xe9, 0xe8]) {
      writeFileSync(Buffer.from([...Buffer.from(`${server.directory}/d/f`), last]), last.toString(16));
    }
    const strict = open(server.url);
    expect((await fails(collect(strict.list('d')), 'EILSEQ')).message).toMatch(/66e[89].*1 more/);
    await fails(strict.copy('d', 'partial'), 'EILSEQ');

    const legacy = open(`${server.url}?encoding=latin1`);
    await legacy.copy('d', 'e');
    expect(await snapshot(legacy, 'e')).toEqual({ good: '', fé: 'e9', fè: 'e8' });
    await legacy.remove('e/fé');
    expect(hexNames(`${server.directory}/e`)).toEqual(['66e8', '676f6f64']);
  });

  test('sends the byte FF as the server needs it', async () => {
    const server = await serve({ server: name });
    const root = open(server.url, { encoding: 'windows-1251' });
    await root.write('яфя', 'x');
    expect(hexNames(server.directory)).toEqual(['fff4ff']);
    expect(await snapshot(root)).toEqual({ яфя: 'x' });
  });

  test('starts at the login directory, or with two slashes at the top', async () => {
    const server = await serve({ server: name });
    const files = manager();
    await files.write(`${server.url}relative`, 'one');
    await files.write(`${server.url}${server.directory}/absolute`, 'two');
    expect(readFileSync(`${server.directory}/relative`, 'utf8')).toBe('one');
    expect(readFileSync(`${server.directory}/absolute`, 'utf8')).toBe('two');
  });

  test('does not take a name that the server echoes for its reason', async () => {
    const server = await serve({ server: name });
    const root = open(server.url);
    await root.mkdir('No such file');
    await fails(root.read('No such file'), 'EISDIR');
    await fails(root.read('Permission denied'), 'ENOENT');
  });
});

test('sends nothing for a path, user or password that no command can carry', async () => {
  const { url, commands } = await meddle(await serve({ server: 'vsftpd' }));
  const files = manager();
  for (const text of ['a\r\nDELE b', 'a\rb', 'a\nb']) {
    const encoded = encodeURIComponent(text);
    await fails(files.at(url).read(text), 'EINVAL');
    await fails(files.at(url).write(text, 'x'), 'EINVAL');
    await fails(files.read(url + encoded), 'EINVAL');
    await fails(files.read(`${url.replace('//ftp', `//${encoded}`)}f`), 'EINVAL');
    await fails(files.read(`${url.replace('@', `${encoded}@`)}f`), 'EINVAL');
    expect(() => files.at(url, { password: text })).toThrow('line break');
  }
  await fails(files.at(url, { encoding: 'latin1' }).write('合', 'x'), 'EILSEQ');
  await fails(files.at(url, { encoding: 'latin1', password: '合' }).read('f'), 'EILSEQ');
  await fails(files.at(url, { encoding: 'utf-16le' }).read('f'), 'EINVAL');
  await fails(files.at(url, { encoding: 'nonsense' }).read('f'), 'EINVAL');
  await fails(files.at(url).read('long/'.repeat(1000) + 'f'), 'ENAMETOOLONG');
  expect(commands).toEqual([]);
});
