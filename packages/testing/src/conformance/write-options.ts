import { expect } from 'vitest';
import { fails, inChunks, MiB, noise, soleWinner } from './checks.js';
import type { Cases } from './fixture.js';

export function writeOptionCases(it: Cases): void {
  it('creates only what is not there', ['createOnly'], async ({ root, expectNoLitter }) => {
    await root.write('f', 'first', { overwrite: false });
    await fails(root.write('f', 'second', { overwrite: false }), 'EEXIST');
    await fails(root.write('f', inChunks(noise(18 * MiB), MiB), { overwrite: false }), 'EEXIST');
    await fails(root.write('f', 'third', { overwrite: false, atomic: false }), 'EEXIST');
    expect(await root.readText('f')).toBe('first');
    await expectNoLitter();
  });

  it('lets exactly one of several creators win', ['createOnly'], async ({ root, expectNoLitter }) => {
    const attempts = Array.from({ length: 8 }, (_, i) => root.write('lock', `${i}`, { overwrite: false }));
    const winner = await soleWinner(attempts);
    expect(await root.readText('lock')).toBe(`${winner}`);
    await expectNoLitter();
  });

  it('gives the version that stat gives, and a new one for new contents', ['write'], async ({ root }) => {
    const first = await root.write('f', 'one');
    expect(first.version).toBe((await root.stat('f')).version);
    const second = await root.write('f', 'second');
    expect(second.version).toBeTypeOf('string');
    expect(second.version).not.toBe(first.version);
  });

  it('writes only over the expected version', ['ifMatch'], async ({ root, expectNoLitter }) => {
    const { version } = await root.write('f', 'one');
    const next = await root.write('f', 'two', { ifMatch: version });
    await fails(root.write('f', 'six', { ifMatch: version }), 'ECHANGED');
    await fails(root.write('f', inChunks(noise(18 * MiB), MiB), { ifMatch: version }), 'ECHANGED');
    await fails(root.append('f', 'six', { ifMatch: version }), 'ECHANGED');
    await fails(root.write('missing', 'x', { ifMatch: version }), 'ECHANGED');
    await root.append('f', '!', { ifMatch: next.version });
    expect(await root.readText('f')).toBe('two!');
    await expectNoLitter();
  });

  it('lets exactly one of several updaters win', ['ifMatch'], async ({ root }) => {
    const { version: ifMatch } = await root.write('f', 'start');
    const outcomes = await Promise.allSettled(
      Array.from({ length: 6 }, (_, i) => root.write('f', `${i}`, { ifMatch })),
    );
    expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  });

  it('writes in place when asked to', ['write'], async ({ root, reopen }) => {
    await root.write('a/f', 'a long first version', { atomic: false });
    const dropBox = reopen({ atomic: false });
    await dropBox.write('a/f', 'short');
    await dropBox.append('a/f', '!');
    expect(await root.readText('a/f')).toBe('short!');
  });

  it('checks an announced size', ['atomicWrite'], async ({ root, given, expectNoLitter }) => {
    await given({ f: 'old' });
    for (const size of [99_999, 100_001]) {
      await fails(root.write('f', inChunks(noise(100_000), 40_000), { size }), 'EINTEGRITY');
      await fails(root.append('f', inChunks(noise(100_000), 40_000), { size }), 'EINTEGRITY');
    }
    expect(await root.readText('f')).toBe('old');
    await expectNoLitter();
  });

  it('writes and reads other encodings, strictly', ['write'], async ({ root }) => {
    await root.write('f', 'é€', { encoding: 'windows-1252' });
    expect([...(await root.read('f'))]).toEqual([0xe9, 0x80]);
    expect(await root.readText('f', { encoding: 'windows-1252' })).toBe('é€');
    await fails(root.readText('f'), 'EILSEQ');
    await fails(root.write('f', '合', { encoding: 'windows-1252' }), 'EILSEQ');
    expect((await root.stat('f')).size).toBe(2);
  });

  it('writes durably', ['durable'], async ({ root }) => {
    await root.write('a/b/f', 'one', { durable: true });
    await root.append('a/b/f', 'two', { durable: true });
    expect(await root.readText('a/b/f')).toBe('onetwo');
  });

  it('sets a mode, and keeps it through a replace and an append', ['write', 'modes'], async ({ root }) => {
    for (const mode of [0o600, 0o777]) {
      await root.write(`${mode}`, 'one', { mode });
      await root.write(`${mode}`, 'two');
      await root.append(`${mode}`, 'three');
      expect((await root.stat(`${mode}`)).mode).toBe(mode);
    }
  });

  it('keeps headers and metadata, also through an append and a copy', ['write', 'metadata'], async ({ root }) => {
    const headers = { contentType: 'text/x-log', cacheControl: 'max-age=60', contentDisposition: 'attachment' };
    await root.write('f', 'one', { ...headers, metadata: { Owner: 'Zoë 合', plain: 'a  b' } });
    await root.append('f', 'two');
    await root.copy('f', 'g');
    expect(await root.stat('g')).toMatchObject({ ...headers, metadata: { owner: 'Zoë 合', plain: 'a  b' } });
  });

  it('takes a content type anywhere, but no line break in one', ['write'], async ({ root }) => {
    await fails(root.write('f', 'x', { contentType: 'text/plain\r\nx-evil: 1' }), 'EINVAL');
    await fails(root.write('f', 'x', { metadata: { 'a\nb': 'x' } }), 'EINVAL');
    await fails(root.write('f', 'x', { metadata: { a: 'x\ny' } }), 'EINVAL');
    expect(await root.write('f', 'x', { contentType: 'text/plain' })).toMatchObject({ size: 1 });
  });

  const promises = {
    createOnly: { overwrite: false },
    ifMatch: { ifMatch: 'v1' },
    durable: { durable: true },
    modes: { mode: 0o600 },
    metadata: { metadata: { a: 'b' } },
  } as const;
  for (const capability of Object.keys(promises) as (keyof typeof promises)[]) {
    it(`refuses to pretend ${capability}`, ['write', `!${capability}`], async ({ root }) => {
      await fails(root.write('f', 'x', promises[capability]), 'ENOTSUP');
      expect(await root.exists('f')).toBe(false);
    });
  }
}
