import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { collect, fails, MiB, pathsOf, scratch } from '#support';
import { failure, manager, member, multistatus, webDavMock } from './support.js';

/** A server with the directory `/d/`, whose listing is `xml`. */
function listing(xml: string) {
  return webDavMock(({ method, url, headers }, response) => {
    if (method === 'PROPFIND')
      return response.writeHead(207).end(headers.depth === '1' ? xml : multistatus(member('/d/')));
    return url === '/d' ? response.writeHead(301, { location: '/d/' }).end() : response.end('x');
  });
}

test.for(['/d/../../x', '/d/..', '/d/%2e%2e/', '/d/..%2F..%2Fx', '/d/a%00', '/elsewhere/x', '/d/sub/x', '../x'])(
  'reports the entry %s, and copies nothing out of the destination',
  async (href) => {
    const { url } = await listing(multistatus(member('/d/'), member(href), member('/d/good')));
    const directory = scratch();
    const error = await fails(manager().copy(`${url}/d`, join(directory, 'a/b/out')), 'EINVAL');
    expect(error.message).toContain(href);
    const written = readdirSync(directory, { recursive: true });
    expect(written.filter((path) => path !== 'a/b/out/good').sort()).toEqual(['a', 'a/b', 'a/b/out']);
  },
);

test('reads any prefix, whole URLs and CDATA, and ignores other namespaces', async () => {
  const foreign = '<o:response xmlns:o="other"><o:href>/d/foreign</o:href></o:response>';
  const members = ['http://127.0.0.1/d/', 'http://127.0.0.1/d/a%20b', '<![CDATA[/d/<c>]]>', '\n /d/&#252;&amp;\n'];
  const xml = multistatus(...members.map(member))
    .replace(/<(\/?)(?!c>)(?=[a-z])/g, '<$1x:')
    .replace('xmlns="DAV:">', `xmlns:x="DAV:">${foreign}`);
  expect(await pathsOf(manager().list(`${(await listing(xml)).url}/d`))).toEqual(['<c>', 'a b', 'ü&']);
});

const WHOLE = multistatus(member('/d/'), member('/d/f'));

test.for([
  ['a DOCTYPE', WHOLE.replace('?>', '?><!DOCTYPE multistatus [<!ENTITY a "aaaa">]>')],
  ['an entity that XML does not define', multistatus(member('/d/'), member('/d/&nbsp;'))],
  ['a bare ampersand', multistatus(member('/d/'), member('/d/a&b'))],
  ['a character beyond Unicode', multistatus(member('/d/'), member('/d/&#x110000;'))],
  ['tags that do not match', WHOLE.replace('</href>', '</status>')],
  ['a prefix without a namespace', multistatus(member('/d/'), '<x:response/>')],
  ['a broken tag before further entries', multistatus(member('/d/'), '<a b>', member('/d/f'))],
  ['a second root', WHOLE + WHOLE],
  ['text after its end', `${WHOLE}Warning: out of memory`],
  ['a missing end', WHOLE.replace('</multistatus>', '')],
  ['deep nesting', multistatus(member('/d/'), '<a>'.repeat(100) + '</a>'.repeat(100))],
  ['an entry without a status', multistatus(member('/d/'), '<response><href>/d/f</href></response>')],
  ['no entry at all', multistatus()],
  ['a web page', '<html></html>'],
  ['nothing', ''],
])('refuses a listing with %s', async ([, xml]) => {
  await fails(collect(manager().list(`${(await listing(xml!)).url}/d`)), 'EFORMAT');
});

test('reports an entry that the server could not describe', async () => {
  const { url } = await listing(multistatus(member('/d/'), failure('/d/secret', 403)));
  await fails(collect(manager().list(`${url}/d`)), 'EACCES');
});

test('stops reading a reply that is too long', async () => {
  const xml = multistatus(member('/d/').repeat(MiB / 100));
  const { url } = await webDavMock((_, response) => response.writeHead(207).end(xml));
  await fails(manager().remove(`${url}/d`), 'EFBIG');
});

test('takes a 207 that holds a failure for a failure', async () => {
  const { url } = await webDavMock(({ method, url }, response) => {
    if (method !== 'PROPFIND') return response.writeHead(207).end(multistatus(failure('/d/locked', 423)));
    return url === '/d' ? response.writeHead(207).end(multistatus(member('/d/'))) : response.writeHead(404).end();
  });
  const root = manager().at(url);
  expect((await fails(root.remove('d', { recursive: true }), 'EACCES')).message).toContain('/d/locked');
  await fails(root.move('d', 'e'), 'EACCES');
});

test('sends no DELETE to an unknown server for a file that has become a directory', async () => {
  let looks = 0;
  const { url, log } = await webDavMock((_, response) =>
    response.writeHead(207).end(multistatus(member(looks++ === 0 ? '/f' : '/f/'))),
  );
  await fails(manager().remove(`${url}/f`), 'EISDIR');
  expect(log().join()).not.toContain('DELETE');
});

test('puts a directory back if a file arrives while it is being removed', async () => {
  let home = '/d/';
  const { url, log } = await webDavMock(({ method, headers }, response) => {
    if (method === 'MOVE') home = new URL(String(headers.destination)).pathname;
    if (method !== 'PROPFIND') return response.writeHead(204).end();
    return response.writeHead(207).end(multistatus(member(home), home === '/d/' ? '' : member(`${home}late`)));
  });
  await fails(manager().remove(`${url}/d`), 'ENOTEMPTY');
  expect(home).toBe('/d/');
  expect(log().filter((line) => /^(MOVE|DELETE)/.test(line))).toEqual(['MOVE /d/', expect.stringMatching(/^MOVE /)]);
});

test('takes another temporary name after a PUT that got no answer, which may yet be carried out', async () => {
  const puts: string[] = [];
  const { url } = await webDavMock(({ method, url = '', socket }, response) => {
    if (method === 'PUT') return puts.push(url) === 1 ? socket.destroy() : response.writeHead(201).end();
    if (method === 'MOVE' || method === 'DELETE') return response.writeHead(204).end();
    if (url !== '/' && !puts.includes(url)) return response.writeHead(404).end();
    return method === 'PROPFIND'
      ? response.writeHead(207).end(multistatus(member(url)))
      : response.writeHead(200, { 'content-length': 1 }).end();
  });
  await manager().write(`${url}/f`, 'x');
  expect([puts.length, new Set(puts).size]).toEqual([2, 2]);
});
