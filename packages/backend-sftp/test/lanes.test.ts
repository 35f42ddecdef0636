import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { digest, fails, MiB, noise } from '#support';
import { Connection } from '../src/connection.js';
import { RemoteFile } from '../src/remote-file.js';
import { type Exchange, type MockOptions, startMock, status, Type } from './mock.js';
import { eventually, sharedServer, site } from './setup.js';

const server = await sharedServer();
const block = noise(3 * MiB + 1);

// While the clock stands still, a window's worth takes no longer than a round trip, as on a fast link.
let now = 0;
let roundTrip = 0;
beforeEach(() => {
  roundTrip = 20;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const distance = vi.spyOn(Connection.prototype, 'roundTrip', 'get').mockImplementation(() => roundTrip);
  return () => [clock, distance].forEach((spy) => spy.mockRestore());
});

async function upload(options: MockOptions, atomic = true) {
  const mock = await startMock(server, { ident: 'OpenSSH_9.2', ...options });
  const { root, put, disk } = site(server, { port: mock.port, atomic, retries: 0 });
  put('f', 'old');
  const sent: Uint8Array[] = [];
  async function* blocks(enough: () => boolean) {
    while (sent.length < 2 || !enough()) yield sent[sent.push(block) - 1]!;
  }
  return {
    mock,
    root,
    disk,
    /** Writes at least two blocks. */
    until: (enough: () => boolean) => root.write('f', blocks(enough)),
    expectWhole: () => expect(digest(readFileSync(disk('f')))).toBe(digest(Buffer.concat(sent))),
  };
}

test('spreads an upload over further channels, and flushes and measures it only after their last byte', async () => {
  const unanswered = { onLanes: 0, atEnd: [] as number[] };
  let spread = false;
  const { mock, until, expectWhole } = await upload({
    answer({ type, body, session, forward }) {
      if (type === Type.FSTAT || (type === Type.EXTENDED && body.includes('fsync')))
        unanswered.atEnd.push(unanswered.onLanes);
      if (type !== Type.WRITE || session === 1) return;
      spread = true;
      unanswered.onLanes++;
      return forward()
        .then((reply) => delay(50, reply))
        .finally(() => unanswered.onLanes--);
    },
  });
  await until(() => spread);
  expectWhole();
  expect([unanswered.atEnd, mock.sockets.length]).toEqual([[0, 0], 1]);
  expect(mock.sessions).toBeLessThanOrEqual(8);
  await eventually(() => expect([mock.openSessions, mock.openHandles]).toEqual([1, 0]));
});

test('settles for one channel when the server refuses more', async () => {
  const { mock, until, expectWhole } = await upload({ mostSessions: 1 });
  await until(() => mock.sessions > 1);
  expectWhole();
  expect(mock.sessions).toBe(4);
});

test.each([
  ['may not open the file', Type.OPEN, status(3)],
  ['does not see what the first has written', Type.STAT, status(2)],
])('sends nothing through a channel that %s', async (_, refused, reply) => {
  const writers = new Set<number>();
  let refusals = 0;
  const { mock, until, expectWhole } = await upload({
    answer({ type, session }) {
      if (type === Type.WRITE) writers.add(session);
      return session > 1 && type === refused && ++refusals > 0 && reply;
    },
  });
  await until(() => refusals === 3 && mock.openSessions === 1);
  expectWhole();
  expect([...writers]).toEqual([1]);
});

test.each([
  ['a write', ({ type }: Exchange) => type === Type.WRITE && status(4), 'EIO'],
  ['only the close', ({ type, forward }: Exchange) => type === Type.CLOSE && forward().then(() => status(4)), 'EIO'],
  ['everything', ({ type, channel }: Exchange) => type === Type.WRITE && void channel.destroy(), 'ECONNECTION'],
] as const)('keeps the old file when %s fails on a further channel', async (_, fault, code) => {
  let spread = false;
  const { disk, until } = await upload({
    answer(exchange) {
      spread ||= exchange.session > 1 && exchange.type === Type.WRITE;
      return exchange.session > 1 && fault(exchange);
    },
  });
  await fails(
    until(() => spread),
    code,
  );
  expect([readdirSync(disk()), readFileSync(disk('f'), 'utf8')]).toEqual([['f'], 'old']);
});

test.each([
  [
    'the link or the disk is what holds it back',
    { answer: ({ type }: Exchange) => void (now += type === Type.WRITE ? 1000 : 0) },
  ],
  ['the server is not OpenSSH', { ident: 'mock' }],
  ['the file has its final name', {}, false],
])('keeps to one channel when %s', async (_, options, atomic = true) => {
  const { mock, until, expectWhole } = await upload(options, atomic);
  await until(() => true);
  expectWhole();
  expect(mock.sessions).toBe(1);
});

test('keeps to one channel when the server is near', async () => {
  roundTrip = 1;
  const { mock, until, expectWhole } = await upload({});
  await until(() => true);
  expectWhole();
  expect(mock.sessions).toBe(1);
});

test.each([
  ['a near server', 0, 'OpenSSH_9.2', 6 * MiB, MiB / 2],
  ['a server 5 ms away', 5, 'OpenSSH_9.2', 6 * MiB, MiB / 2 + 1000 * 1024],
  ['a distant server', 80, 'OpenSSH_9.2', 6 * MiB, 4 * MiB],
  ['a server 5 ms away, while further channels may follow', 5, 'OpenSSH_9.2', 9 * MiB, MiB / 2],
  ['a distant server, while further channels may follow', 80, 'OpenSSH_9.2', 9 * MiB, 2 * MiB],
  ['a near server on which other files lie open', 0, 'OpenSSH_9.2', 6 * MiB, MiB / 2, 7],
  ['a near server of another kind', 0, 'mock', 6 * MiB, 4 * MiB],
])('fits what it sends before the first reply to %s', async (_, distance, ident, size, window, idle = 0) => {
  roundTrip = distance;
  const write = RemoteFile.prototype.write;
  let [ahead, answered] = [0, false];
  const writes = vi.spyOn(RemoteFile.prototype, 'write').mockImplementation(function (this: RemoteFile, at, bytes) {
    if (!answered) ahead += bytes.length;
    return write.call(this, at, bytes).finally(() => (answered = true));
  });
  onTestFinished(() => writes.mockRestore());
  const { root } = await upload({ ident });
  for (let opened = 0; opened < idle; opened++) await root.open('f');
  await root.write('new', noise(size));
  expect(ahead).toBeGreaterThanOrEqual(window);
  expect(ahead).toBeLessThan(window + MiB / 4);
});
