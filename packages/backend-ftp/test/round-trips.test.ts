import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { collect, scratch } from '#support';
import { meddle } from './meddler.js';
import { manager, serve, SERVERS, showPorts } from './support.js';

// A space is a wait for the server, and commands joined by a plus share one. A transfer has another wait, for its data.
const EXPECTED = {
  proftpd: {
    firstLogin: 'USER PASS+TYPE+FEAT+SYST+PWD+SITE OPTS+MLST',
    laterLogin: 'USER+PASS+TYPE+OPTS',
    write: 'MLST SIZE STOR EPSV+MLST RNFR RNTO',
    read: 'MLST RETR EPSV+MLST',
    stat: 'MLST',
    list: 'CWD MLSD EPSV LIST EPSV',
    up: 'STOR EPSV+MFMT+MLST MLST+RNFR RNTO',
    down: 'RETR EPSV+MLST',
  },
  vsftpd: {
    firstLogin: 'USER PASS+TYPE+FEAT+SYST+PWD+SITE',
    laterLogin: 'USER+PASS+TYPE',
    write: 'SIZE+MDTM CWD CWD RNFR STAT STOR EPSV+SIZE+MDTM RNFR RNTO',
    read: 'SIZE+MDTM RETR EPSV+SIZE+MDTM',
    stat: 'SIZE+MDTM',
    list: 'CWD LIST EPSV',
    up: 'STOR EPSV+SIZE+MDTM SIZE+RNFR RNTO',
    down: 'SIZE+MDTM RETR EPSV+SIZE+MDTM',
  },
};

async function recorded(server: (typeof SERVERS)[number], connections: number) {
  const { url, commands, demand } = await meddle(await serve({ server, passivePorts: 1000 }));
  const root = manager().at(url, { connections });
  /** The verbs that a task sends. It ends only if the client waits no more often than `waits` says. */
  const sent = async (waits: string, task: () => Promise<unknown>) => {
    commands.length = 0;
    demand(waits);
    await task();
    return commands.map((line) => line.split(' ')[0]).join(' ');
  };
  return { root, sent };
}

const verbsOf = (waits: string) => waits.replaceAll('+', ' ');

test.each(SERVERS)('%s gets no more commands, and is waited for no more often, than this', async (server) => {
  const { root, sent } = await recorded(server, 1);
  const { write, read, stat, list, up, down } = EXPECTED[server];
  // However slow the machine, the data connection that is opened ahead must not expire.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  await showPorts(root);

  expect(await sent(write, () => root.write('f', 'x'))).toBe(verbsOf(write));
  expect(await sent(stat, () => root.stat('f'))).toBe(verbsOf(stat));
  // The first download opens a data connection of its own kind.
  await root.read('f');
  expect(await sent(read, () => root.read('f'))).toBe(verbsOf(read));
  expect(await sent(list, () => collect(root.list()).then(() => root.stat('f')))).toBe(verbsOf(`${list} ${stat}`));

  const [files, local] = [manager(), scratch()];
  for (const count of [2, 6]) {
    mkdirSync(join(local, `${count}`));
    for (let index = 0; index < count; index++) writeFileSync(join(local, `${count}/${index}`), 'x', { mode: 0o644 });
  }
  /** Checks that each file of a tree costs `waits`, and that nothing else grows with their number. */
  const expectPerFile = async (waits: string, copy: (name: string) => Promise<void>) => {
    const others: number[] = [];
    for (const count of [2, 6]) {
      const between = (await sent(`${waits} `.repeat(count).trim(), () => copy(`${count}`))).split(verbsOf(waits));
      expect(between).toHaveLength(count + 1);
      others.push(between.join(' ').match(/\w+/g)!.length);
    }
    expect(others[1]).toBe(others[0]);
  };
  await expectPerFile(up, (name) => files.copy(join(local, name), root.locate(name)));
  await expectPerFile(down, (name) => files.copy(root.locate(name), join(local, `back${name}`)));
});

test.each(SERVERS)('%s is asked about itself once, and a further login takes one round trip', async (server) => {
  const { root, sent } = await recorded(server, 2);
  const { firstLogin, laterLogin, stat } = EXPECTED[server];
  expect(await sent(firstLogin, () => root.exists('f'))).toContain(verbsOf(firstLogin));
  await root.write('f', 'x');

  let second = '';
  async function* holdingTheFirst() {
    yield 'x';
    second = await sent(laterLogin, () => root.stat('f'));
  }
  await root.write('g', holdingTheFirst());
  expect(second).toMatch(new RegExp(`^${verbsOf(laterLogin)} (OPTS )?${verbsOf(stat)}$`));
});
