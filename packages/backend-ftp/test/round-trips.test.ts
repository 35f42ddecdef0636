import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '#support';
import { meddle } from './meddler.js';
import { manager, serve } from './support.js';

const EXPECTED = {
  proftpd: { write: 'MLST SIZE EPSV STOR MLST RNFR RNTO', read: 'EPSV MLST RETR MLST', stat: 'MLST', up: 7, down: 4 },
  vsftpd: {
    write: 'SIZE CWD CWD RNFR STAT EPSV STOR SIZE MDTM RNFR RNTO',
    read: 'EPSV SIZE MDTM RETR SIZE MDTM',
    stat: 'SIZE MDTM',
    up: 7,
    down: 6,
  },
};

// Each command waits for its reply, so each is a round trip.
test.each(Object.keys(EXPECTED))('%s gets no more commands than these', async (server) => {
  const { url, commands } = await meddle(await serve({ server }));
  const files = manager();
  const locate = (path) => files.locate(`${url}${path}?connections=1`);
  const sent = async (task) => {
    commands.length = 0;
    await task();
    return commands.map((line) => line.split(' ')[0]);
  };
  /** What one file more costs in a tree. */
  const perFile = async (copy) => ((await sent(() => copy(6))).length - (await sent(() => copy(2))).length) / 4;
  const local = scratch();
  for (const count of [2, 6]) {
    mkdirSync(join(local, `${count}`));
    for (let index = 0; index < count; index++) writeFileSync(join(local, `${count}/${index}`), 'x', { mode: 0o644 });
  }
  await files.write(locate('first'), 'x');

  expect({
    write: (await sent(() => files.write(locate('f'), 'x'))).join(' '),
    read: (await sent(() => files.read(locate('f')))).join(' '),
    stat: (await sent(() => files.stat(locate('f')))).join(' '),
    up: await perFile((count) => files.copy(join(local, `${count}`), locate(count))),
    down: await perFile((count) => files.copy(locate(count), join(local, `back${count}`))),
  }).toEqual(EXPECTED[server]);
});
