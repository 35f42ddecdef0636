import type { FileManager } from '@urlfs/core';
import { expect } from 'vitest';
import { digest, fails, MiB, noise, pathsOf, snapshot } from './checks.js';
import { type Cases, TREES } from './fixture.js';

function get(root: FileManager, path: string, headers: Record<string, string> = {}, method = 'GET'): Promise<Response> {
  return root.respond(path, new Request('http://localhost/', { method, headers }));
}

async function summary(responding: Promise<Response>): Promise<unknown[]> {
  const response = await responding;
  return [response.status, response.headers.get('content-range'), await response.text()];
}

export function webCases(it: Cases): void {
  it('responds with a file, and with the same validators to HEAD and to conditions', [], async ({ root, given }) => {
    const bytes = noise(MiB + 1);
    await given({ 'a.png': bytes });
    const response = await get(root, 'a.png');
    expect(digest(new Uint8Array(await response.arrayBuffer()))).toBe(digest(bytes));
    const head = await get(root, 'a.png', {}, 'HEAD');
    const etag = response.headers.get('etag');
    for (const { status, headers } of [response, head]) {
      expect([status, headers.get('content-length'), headers.get('etag')]).toEqual([200, `${bytes.length}`, etag]);
    }
    expect(etag === null).toBe((await root.stat('a.png')).version === undefined);
    expect(await summary(get(root, 'a.png', { 'if-none-match': etag ?? '*' }))).toEqual([304, null, '']);
    expect(await summary(get(root, 'a.png', { 'if-match': '"other"' }))).toEqual([412, null, '']);
  });

  it('responds with ranges', [], async ({ root, given }) => {
    await given({ f: '0123456789', empty: '' });
    expect(await summary(get(root, 'f', { range: 'bytes=2-4' }))).toEqual([206, 'bytes 2-4/10', '234']);
    expect(await summary(get(root, 'f', { range: 'bytes=8-99' }))).toEqual([206, 'bytes 8-9/10', '89']);
    expect(await summary(get(root, 'f', { range: 'bytes=-3' }))).toEqual([206, 'bytes 7-9/10', '789']);
    expect(await summary(get(root, 'f', { range: 'bytes=10-' }))).toEqual([416, 'bytes */10', '']);
    expect(await summary(get(root, 'f', { range: 'bytes=2-', 'if-range': '"old"' }))).toEqual([
      200,
      null,
      '0123456789',
    ]);
    expect(await summary(get(root, 'empty'))).toEqual([200, null, '']);
  });

  it('responds with 404 for what is no file within the root', TREES, async ({ root, given, can }) => {
    await given({ 'in/d/f': 'x', secret: 'x' });
    if (can.symlinks) await root.symlink('../secret', 'in/link');
    for (const path of ['missing', 'd', 'd/f/below', '../secret', 'link']) {
      expect(await summary(get(root.at('in'), path)), path).toEqual([404, null, 'Not Found\n']);
    }
  });

  it('signs URLs, and none for writing to a read-only root', ['signedURL'], async ({ root, reopen }) => {
    const readOnly = reopen({ readOnly: true });
    expect(await readOnly.signedURL('f')).toMatch(/^https?:\/\//);
    await fails(readOnly.signedURL('f', { method: 'PUT' }), 'EROFS');
    await fails(root.signedURL('../f'), 'EACCES');
  });

  it('refuses to sign URLs', ['!signedURL'], async ({ root }) => {
    await fails(root.signedURL('f'), 'ENOTSUP');
  });

  it('gives a temporary directory that is private, hidden and then gone', TREES, async (fixture) => {
    const { root, can, expectNoLitter } = fixture;
    const temporary = await root.temporaryDirectory();
    await temporary.write('d/kept', 'x');
    await temporary.write('d/dropped', 'y');
    if (can.modes) expect((await temporary.stat('')).mode).toBe(0o700);
    expect(await pathsOf(temporary.walk())).toEqual(['d/', 'd/dropped', 'd/kept']);
    await root.move(temporary.locate('d/kept'), 'kept');
    expect(await snapshot(root)).toEqual({ kept: 'x' });
    await temporary.close();
    expect(await root.exists(temporary.locate().name)).toBe(false);
    await expectNoLitter();
  });
}
