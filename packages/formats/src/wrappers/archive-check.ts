import { isUtf8 } from 'node:buffer';
import { StorageError } from '@urlfs/core';
import { quoted } from '../errors.js';
import { damaged } from './archive-notes.js';

const BLOCK = 512;
const FIELDS = {
  name: [0, 100],
  size: [124, 136],
  type: [156, 157],
  link: [157, 257],
  magic: [257, 263],
  prefix: [345, 500],
} as const;
/** By type flag: files, and the headers that describe the next entry or all. */
const WITH_BODY = new Set(['0', '', '7', 'x', 'g', 'L', 'K']);
/** Hard links, symbolic links and directories. */
const WITHOUT_BODY = new Set(['1', '2', '5']);
const MAX_GLOBAL_HEADER = 1024;

/**
 * Refuses what modern-tar would misread even when strict. It takes sparse files and unknown types for plain files,
 * puts U+FFFD in names that are not UTF-8, and passes over malformed pax records, some in quadratic time.
 */
export function checkArchive(bytes: Buffer): void {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    throw new StorageError('EFORMAT', 'the archive is compressed; gunzip it first');
  let paxSize: string | undefined;
  let named = new Set<string>();
  for (let at = 0; ;) {
    const header = bytes.subarray(at, at + BLOCK);
    if (header.length < BLOCK) throw damaged('it is cut off');
    if (header.every((byte) => byte === 0)) return;
    const field = (name: keyof typeof FIELDS): Buffer => untilNul(header.subarray(...FIELDS[name]));
    if (!field('magic').toString().startsWith('ustar')) {
      throw at === 0
        ? new StorageError('EFORMAT', 'this is not a tar archive')
        : damaged(`offset ${at} holds no header`);
    }
    const [type, name, digits] = [field('type').toString(), quoted(field('name').toString()), field('size').toString()];
    if (!WITH_BODY.has(type) && !WITHOUT_BODY.has(type)) throw unwrappable(name);
    const size = /^ *[0-7]+ *$/.test(digits) ? parseInt(digits, 8) : NaN;
    if (WITH_BODY.has(type) ? Number.isNaN(size) : size !== 0) throw damaged(`${name} has no valid size`);
    const body = bytes.subarray(at + BLOCK, at + BLOCK + size);
    if (body.length < size) throw damaged('it is cut off');
    at += BLOCK + Math.ceil(size / BLOCK) * BLOCK;

    if (type === 'x' || type === 'g') {
      const records = paxRecords(body);
      if ([...records.keys()].some((key) => key.startsWith('GNU.sparse.'))) throw unwrappable(name);
      // A global header is applied to each entry anew.
      if (type === 'g' && (size > MAX_GLOBAL_HEADER || ['path', 'linkpath', 'size'].some((key) => records.has(key)))) {
        throw damaged('a global header is too large, or gives all entries one name or size');
      }
      if (type === 'x') [paxSize, named] = [records.get('size'), new Set(records.keys())];
    } else if (type === 'L' || type === 'K') {
      checkText(untilNul(body));
      named.add(type === 'L' ? 'path' : 'linkpath');
    } else {
      if (paxSize !== undefined && paxSize !== String(size)) throw damaged(`${name} has two sizes`);
      // A long name is also there in short, perhaps cut inside a character.
      if (!named.has('path')) checkText(field('name'), field('magic').length === 5 ? field('prefix') : undefined);
      if (!named.has('linkpath')) checkText(field('link'));
      [paxSize, named] = [undefined, new Set()];
    }
  }
}

/** Each is `<length> <key>=<value>\n`. */
function paxRecords(body: Buffer): Map<string, string> {
  const records = new Map<string, string>();
  for (let at = 0; at < body.length;) {
    const [start = '', length] = /^(\d{1,8}) /.exec(body.toString('latin1', at, at + 9)) ?? [];
    const end = at + Number(length);
    const record = body.subarray(at + start.length, end - 1);
    const equals = record.indexOf('=');
    if (!(end > at + start.length) || body[end - 1] !== 0x0a || equals < 1) throw damaged('a pax header is malformed');
    const key = record.toString('utf8', 0, equals);
    if (key === 'path' || key === 'linkpath') checkText(record);
    records.set(key, record.toString('utf8', equals + 1));
    at = end;
  }
  return records;
}

function checkText(...names: (Buffer | undefined)[]): void {
  const bad = names.find((name) => name && !isUtf8(name));
  if (bad) throw new StorageError('EFORMAT', `the name ${quoted(bad.toString('latin1'))} in the archive is not UTF-8`);
}

function untilNul(bytes: Buffer): Buffer {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

function unwrappable(name: string): StorageError {
  return new StorageError(
    'EFORMAT',
    `${name} is a device, pipe, sparse file or other entry that a wrapper cannot hold`,
  );
}
