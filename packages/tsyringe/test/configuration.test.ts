import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exposed, scratch } from '#support';
import * as bare from '@urlfs/tsyringe';
import { createFileManager, FileManager, memoryBackend } from 'urlfs';
import { registerRoots, rootToken } from 'urlfs/tsyringe';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ASSETS, newContainer, thrownBy, UPLOADS } from './support.js';

const fromVariable = (value, more = {}) =>
  registerRoots(newContainer(), [{ token: UPLOADS, env: 'UPLOADS_URL', ...more }], {
    environment: { UPLOADS_URL: value },
  }).resolve(UPLOADS);

describe('a root', () => {
  test('is where the variable of the process says, and is confined', async () => {
    const directory = scratch();
    vi.stubEnv('UPLOADS_URL', directory);
    onTestFinished(() => void vi.unstubAllEnvs());
    const uploads = registerRoots(newContainer(), [{ token: UPLOADS, env: 'UPLOADS_URL' }]).resolve(UPLOADS);
    await uploads.write('a', 'text');
    expect(readFileSync(join(directory, 'a'), 'utf8')).toBe('text');
    await expect(uploads.read('../a')).rejects.toMatchObject({ code: 'EACCES' });
  });

  test('takes the default only if the variable is not set', () => {
    expect(fromVariable(undefined, { default: 'mem://default/' }).locate().url).toBe('mem://default/');
    expect(fromVariable('mem://set/', { default: 'mem://default/' }).locate().url).toBe('mem://set/');
    expect(() => fromVariable('', { default: 'mem://default/' })).toThrow('UPLOADS_URL: it is empty');
  });

  test('takes options, a URL object and a string as its token', async () => {
    const root = { token: 'assets', url: new URL('mem://assets/'), options: { readOnly: true } };
    const assets = registerRoots(newContainer(), [root]).resolve<FileManager>('assets');
    await expect(assets.write('a', '')).rejects.toMatchObject({ code: 'EROFS', url: 'mem://assets/a' });
  });

  test.each(['.', './data', '../data', '/var/my data', "./it's here", './s3:/bucket'])('may be the path %s', (path) => {
    expect(fromVariable(path).locate().path).toBe(resolve(path));
  });

  test('may be a file: URL, which can spell any name', () => {
    const path = resolve('/${odd} ');
    expect(fromVariable(pathToFileURL(path).href).locate().path).toBe(path);
  });

  test('has only the backends of the manager that it is given', () => {
    const files = () => new FileManager({ backends: [memoryBackend()] });
    const register = (url) => bare.registerRoots(newContainer(), [{ token: UPLOADS, url }], { files });
    expect(register('mem://a/').resolve(UPLOADS).locate().url).toBe('mem://a/');
    expect(() => register('s3://bucket')).toThrow(/the root "uploads": .*@urlfs\/backend-s3/);
  });
});

describe('start-up', () => {
  test('names every wrong variable at once, and registers nothing', () => {
    const container = newContainer();
    const names = ['MISSING', 'GOOD', 'EMPTY', 'MALFORMED'];
    const roots = names.map((env) => ({ token: rootToken(env), env }));
    const environment = { GOOD: 'mem://good', EMPTY: '', MALFORMED: 's3:/bucket' };
    const error = thrownBy(() => registerRoots(container, roots, { environment }));
    expect(error).toMatchObject({ name: 'StorageError', code: 'EINVAL' });
    expect(error.message.match(/(?<=^ {2})\w+/gm)).toEqual(['MISSING', 'EMPTY', 'MALFORMED']);
    expect(container.isRegistered(roots[1]!.token)).toBe(false);
  });

  test.each([
    [' \t', 'it is empty'],
    ['s3:/key:hunter2@bucket', 'has :// after'],
    ['mem:', 'mem://name'],
    ['user:hunter2@host/path', 'has :// after'],
    ['s3//key:hunter2@bucket', 'neither a URL'],
    ['://key:hunter2@bucket', 'neither a URL'],
    ['//key:hunter2@bucket', 'neither a URL'],
    ['UPLOADS_URL=s3://key:hunter2@bucket', 'neither a URL'],
    ['bucket/prefix', 'neither a URL'],
    ['undefined', 'neither a URL'],
    ['"s3://key:hunter2@bucket"', 'quote'],
    ["s3://key:hunter2@bucket/prefix'", 'quote'],
    [' s3://key:hunter2@bucket', 'white space'],
    ['https://hunter2@host/path\r', 'white space'],
    ['/var/data ', 'white space'],
    ['s3://key:hunter2@bucket/${STAGE}', 'placeholder'],
    ['~/data', 'only a shell'],
    ['s4://key:hunter2@bucket', 'unknown scheme "s4"'],
    ['sftp://user:hunter2', 'host or port'],
    ['s3://key:hunter2/x@bucket', 'write / as %2F'],
    ['ftp://user:hunter2@host/a#b', 'write # as %23'],
    ['s3://bucket?sesionToken=hunter2', 'unknown query key'],
    ['s3://bucket?endpoint=https://user:hunter2@host', 'endpoint must be'],
  ])('refuses %j, and shows no secret', (value, complaint) => {
    const error = thrownBy(() => fromVariable(value));
    expect(error.message).toContain('\n  UPLOADS_URL: ');
    expect(error.message).toContain(complaint);
    expect(exposed(error)).not.toContain('hunter2');
  });

  test.each([
    [[{ token: UPLOADS, env: 'UNSET', default: 's3:/bucket' }], 'the default of UNSET: a URL has'],
    [[{ token: UPLOADS, url: undefined }], 'the root "uploads": give it either url or env'],
    [[{ token: UPLOADS, url: 'mem://a', env: 'A' }], 'A: give it either url or env'],
    [[{ token: UPLOADS, url: 'mem://a', readOnly: true }], 'the root "uploads": it has the unknown key "readOnly"'],
    [{ token: UPLOADS, url: 'mem://a' }, 'EINVAL: the roots must be an array'],
    [[undefined], 'EINVAL: the roots must be an array'],
    [[{ token: undefined, url: 'mem://a' }], 'a root: it has no token'],
    [[{ token: UPLOADS, url: 'mem://a', options: { readonly: true } }], 'has the option "readonly"'],
    [
      ['mem://a', 'mem://b'].map((url) => ({ token: ASSETS, url })),
      'the root "assets": its token is in the list twice',
    ],
  ])('names a mistake in the code: %#', (roots, complaint) => {
    expect(() => registerRoots(newContainer(), roots, { environment: {} })).toThrow(complaint);
  });

  test('refuses a URL as the name of a variable, even with a default, and does not show it', () => {
    const error = thrownBy(() => fromVariable(undefined, { env: 's3://key:hunter2@bucket', default: './data' }));
    expect(error.message).toContain('the root "uploads": env is the name of a variable');
    expect(exposed(error)).not.toContain('hunter2');
  });

  test('refuses no manager, and a confined one, which would take a URL for a path', () => {
    const roots = [{ token: UPLOADS, url: 's3://bucket' }];
    expect(() => bare.registerRoots(newContainer(), roots)).toThrow('files must be');
    const files = createFileManager().at('mem://a');
    expect(() => registerRoots(newContainer(), roots, { files })).toThrow('files must be');
  });
});
