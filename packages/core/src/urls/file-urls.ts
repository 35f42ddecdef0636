import { domainToUnicode } from 'node:url';
import { StorageError } from '../errors/storage-error.js';
import { malformed } from '../locations/url-syntax.js';
import { FilePath, nativeStyle, type PathStyle } from '../paths/file-path.js';
import { textOf } from '../paths/representation.js';
import { decodeToRaw, encodeRawName } from './escapes.js';
import { parse, resolve, type URLLike } from './parse.js';

interface StyleOptions {
  /** By default that of this machine. */
  style?: PathStyle;
}

interface FromPathOptions extends StyleOptions {
  /** Whether the URL ends in a slash. By default, if the path ends in a separator. */
  directory?: boolean;
  /** What a relative path is resolved against, as a link would be. By default the current directory. */
  base?: URLLike;
}

/** The `file:` URL of a literal path. As in every URL, `.` and `..` are resolved by their spelling. */
export function fromPath(path: string | Uint8Array | FilePath, options: FromPathOptions = {}): URL {
  const file = path instanceof FilePath ? path : new FilePath(path, options.style);
  const windows = file.style === 'windows';
  const raw = file.bytes.toString('latin1');
  if (raw === '') throw new StorageError('EINVAL', 'the path is empty; the current directory is "."');
  const last = path instanceof FilePath ? '' : Buffer.from(path).toString('latin1').slice(-1);
  const directory = options.directory ?? (last === '/' || (windows && last === '\\'));
  const names = (windows ? withoutDevicePrefix(raw) : raw).split(windows ? '\\' : '/');
  if (directory && names.at(-1) !== '') names.push('');
  const encoded = names.map(encodeRawName).join('/');

  if (file.isAbsolute) return windows ? windowsURL(encoded) : parse(`file://${encoded}`);
  if (file.root !== '') throw new StorageError('EINVAL', 'the path depends on the current drive; give it in full');
  if (options.base === undefined && file.style !== nativeStyle()) {
    throw new StorageError('EINVAL', `a relative ${file.style} path needs a base here`);
  }
  return resolve(`./${encoded}`, options.base ?? fromPath(process.cwd(), { directory: true }));
}

/** The path that a `file:` URL names, without a trailing separator. `EILSEQ` if it is not UTF-8. */
export function toPath(url: URLLike, options: StyleOptions = {}): string {
  return textOf(toPathBytes(url, options));
}

/** Like {@link toPath}, for a path in any encoding. `node:fs` accepts the result. */
export function toPathBytes(url: URLLike, { style = nativeStyle() }: StyleOptions = {}): Buffer {
  const { href, protocol, hostname, pathname } = parse(url);
  const windows = style === 'windows';
  if (protocol !== 'file:') throw malformed(href, 'only a file: URL has a local path');
  if (/[?#]/.test(href))
    throw malformed(href, 'a path has no query or fragment; in a name, write ? as %3F and # as %23');
  if ((windows ? /%(00|2f|5c)/i : /%(00|2f)/i).test(pathname)) {
    throw malformed(href, 'a name cannot contain an escaped separator or NUL');
  }
  if (hostname && !windows) throw malformed(href, 'a POSIX path has no host; write file:///absolute/path');
  const server = hostname && `//${Buffer.from(domainToUnicode(hostname)).toString('latin1')}`;
  const raw = server + decodeToRaw(pathname);
  const file = new FilePath(Buffer.from(windows ? raw.replace(/^\/([a-z]:)(\/|$)/i, '$1/') : raw, 'latin1'), style);
  if (!file.isAbsolute) throw malformed(href, 'a Windows path starts with a drive or a server, as in file:///C:/');
  return file.bytes;
}

function withoutDevicePrefix(raw: string): string {
  const plain = raw.replace(/^\\\\[?.]\\UNC\\/i, '\\\\').replace(/^\\\\[?.]\\(?=[a-z]:\\)/i, '');
  if (/^\\\\[?.]\\/.test(plain)) throw new StorageError('EINVAL', 'a Windows device has no URL');
  return plain;
}

function windowsURL(encoded: string): URL {
  if (!encoded.startsWith('//')) return parse(`file:///${encoded}`);
  // A server that cannot be a URL's host, such as localhost, goes into the path, as RFC 8089 allows.
  const url = URL.parse(`file:${encoded}`);
  return url?.hostname ? url : parse(`file://${encoded}`);
}
