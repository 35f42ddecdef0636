import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { digest, MiB, noise, scratch } from '#support';
import { Pipe } from '@urlfs/backend-local';
import { expect, test } from 'vitest';
import { printed, script } from './channel-support.js';

const COPY = `for await (const chunk of local.standardInput()) await local.standardOutput().write(chunk);
  await local.standardOutput().sync();
  process.exit();`;

test('input is copied to output through pipes, and nothing is lost by exiting', async () => {
  await using input = await Pipe.open();
  await using output = await Pipe.open();
  const { ended } = script(COPY, { stdio: [input.reader.descriptor, output.writer.descriptor, 'pipe'] });
  await output.writer.close();
  const [copy] = await Promise.all([
    output.reader.readToEnd(),
    input.writer.write(noise(8 * MiB)),
    input.writer.close(),
  ]);
  expect(digest(copy)).toBe(digest(noise(8 * MiB)));
  expect(await ended).toEqual(printed(''));
});

test('input is copied to output when both are files', async () => {
  const directory = scratch();
  writeFileSync(`${directory}/in`, noise(MiB));
  const files = [openSync(`${directory}/in`, 'r'), openSync(`${directory}/out`, 'w')];
  expect(await script(COPY, { stdio: [...files, 'pipe'] }).ended).toEqual(printed(''));
  files.forEach((file) => closeSync(file));
  expect(digest(readFileSync(`${directory}/out`))).toBe(digest(noise(MiB)));
});

test('output keeps its order with the console, and closing a handle leaves the stream open', async () => {
  const { ended } = script(`
    const first = local.standardOutput();
    console.log(first === local.standardOutput(), first.readable, first.descriptor);
    await first.write('a');
    await first.close();
    console.log(await local.standardOutput().seek(0).catch((error) => error.code));
    await local.standardOutput().write('b');
    await local.standardError().write('c');`);
  expect(await ended).toEqual({ status: 0, stdout: 'true false 1\naESPIPE\nb', stderr: 'c' });
});

test('what a read did not ask for is left for process.stdin', async () => {
  const { child, ended } = script(`
    const head = await local.standardInput().read(4);
    await new Promise((resolve) => setTimeout(resolve, 50));
    process.stdin.on('data', (rest) => process.stdout.write(rest));
    process.stdout.write(head + '|');`);
  child.stdin.write('one two ');
  child.stdout.once('readable', () => child.stdin.end('three'));
  expect(await ended).toEqual(printed('one |two three'));
});

test.each([
  ['that was never read', `local.standardInput(); console.log('ab')`],
  ['after a read', `console.log(String(await local.standardInput().read(2)))`],
  [
    'after a close with a read pending',
    `const input = local.standardInput();
     console.log(String(await input.read(2)));
     setTimeout(() => input.close(), 100);
     await input.read(100).catch(() => undefined);`,
  ],
])('an open input %s lets the process end', async (_, code) => {
  const { child, ended } = script(code);
  child.stdin.write('abc');
  expect(await ended).toEqual(printed('ab\n'));
});

test('an input that was set to give text is refused', async () => {
  const { ended } = script(`
    process.stdin.setEncoding('utf8');
    console.log(await local.standardInput().read(1).catch((error) => error.code));`);
  expect(await ended).toEqual(printed('EINVAL\n'));
});

test('an output that no one reads fails each write, and does not crash the process', async () => {
  await using output = await Pipe.open();
  await output.reader.close();
  const { ended } = script(
    `for (let i = 0; i < 20; i++) await local.standardOutput().write('x').catch((error) => console.error(error.code));`,
    { stdio: ['ignore', output.writer.descriptor, 'pipe'] },
  );
  expect(await ended).toEqual({ status: 0, stdout: '', stderr: 'ECONNECTION\n'.repeat(20) });
});
