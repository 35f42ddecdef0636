import { isUtf8 } from 'node:buffer';
import { StorageError } from '@urlfs/core';

/** Converts between store paths, which always look like POSIX ones, and the operating system's. */
export interface PathRules {
  toNative(path: string): string;
  /** Also for the text of a link, which may be relative. */
  fromNative(path: string): string;
  linkToNative(text: string): string;
}

/** That of Linux. Other systems allow less. */
const LONGEST_PATH = 4095;

const POSIX: PathRules = { toNative: withinLimit, fromNative: (path) => path, linkToNative: (text) => text };

const DRIVE = /^[a-z]:$/i;
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)/i;

export function pathRules(platform: NodeJS.Platform, host: string): PathRules {
  const share = host.toLowerCase() === 'localhost' ? '' : host;
  if (platform === 'win32') return windowsRules(share);
  if (share === '') return POSIX;
  throw new StorageError(
    'EINVAL',
    `a file: URL has no host, so "${host}" is misplaced; write file:///absolute/path, or a plain path`,
  );
}

/** The system's `realpath` would answer "no such file", on which core tries each of thousands of parents. */
function withinLimit(path: string): string {
  if (Buffer.byteLength(path) <= LONGEST_PATH) return path;
  throw new StorageError('ENAMETOOLONG', `a path can have at most ${LONGEST_PATH} bytes`);
}

function windowsRules(server: string): PathRules {
  const toNative = (path: string): string => {
    const names = path.split('/').filter((name) => name !== '');
    const [volume = '', ...rest] = names;
    if (!server && !DRIVE.test(volume))
      throw new StorageError('EINVAL', 'a Windows path starts with a drive, as in file:///C:/');
    (server ? names : rest).forEach(checkWindowsName);
    return `${server && `\\\\${server}\\`}${volume}\\${rest.join('\\')}`;
  };
  return {
    toNative,
    fromNative(native) {
      const path = native
        .replaceAll('\\', '/')
        .replace(/^\/\/\?\/UNC\//i, '//')
        .replace(/^\/\/\?\//, '');
      const own = `//${server}/`.toLowerCase();
      const absolute = server && path.toLowerCase().startsWith(own) ? path.slice(own.length - 1) : path;
      return (DRIVE.test(absolute.slice(0, 2)) ? `/${absolute}` : absolute).replace(/(.)\/$/, '$1');
    },
    linkToNative: (text) => (text.startsWith('/') ? toNative(text) : text.replaceAll('/', '\\')),
  };
}

/** Windows would take these for separators, streams or devices, or quietly store another name. */
function checkWindowsName(name: string): void {
  if (/[<>:"|?*\\]|[^ -\uffff]|[. ]$/.test(name) || DEVICE.test(name)) {
    throw new StorageError('EINVAL', `Windows cannot store the name ${JSON.stringify(name)}`);
  }
}

/** A path as text. Replacing bad bytes would name another file. */
export function exactText(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  throw notText(bytes);
}

export function notText(bytes: Buffer): StorageError {
  const name = JSON.stringify(bytes.toString());
  return new StorageError('EILSEQ', `the name ${name} (bytes ${bytes.toString('hex')}) is not UTF-8; rename it`);
}
