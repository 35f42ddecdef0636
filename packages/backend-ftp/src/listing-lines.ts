import type { FileInfo, FileType } from '@urlfs/core';
import type { Wire } from './charset.js';

/** What one line of a listing says. */
export interface Line {
  readonly name: Wire;
  readonly info: Partial<FileInfo> & { type: FileType };
  /** The text of a link. */
  readonly target?: Wire;
}

const UNIX_DATE = [
  String.raw`(?:[^\s\d]\S{1,11} +\d{1,2}|\d{1,2}\.? +[^\s\d]\S{1,11}) +(?:\d{1,2}:\d\d|\d{4})`,
  String.raw`\d{4}-\d\d-\d\d \d\d:\d\d`,
].join('|');
// Exactly one space comes before the name, which may itself start with more, or look like a date.
const UNIX = new RegExp(String.raw`^([-bcdlps])([-rwxsStTL]{9})[+.@]? +\S.{0,200}? (\d+) +(${UNIX_DATE}) (.+)$`, 's');
// IIS pads a directory's name to the column at which that of a file starts.
const DOS = /^(\d\d[-/]\d\d[-/]\d{2,4} +\d\d?:\d\d(?: ?[AP]M)?) +(?:<(DIR|JUNCTION|SYMLINKD?)> {1,10}|(\d+) )(.+)$/s;
const UNIX_TYPES: Record<string, FileType> = { '-': 'file', d: 'directory', l: 'symlink' };
const ARROW = ' -> ';
const ID = /^\d+$/;
const ACCOUNT_NAME = /^(?!\d+$)[ -~]+$/;

/** A line of MLSD or MLST (RFC 3659). */
export function parseFacts(line: Wire): Line | undefined {
  const end = line.indexOf('; ');
  const name = line.slice(end + '; '.length);
  if (end < 0 || name === '') return undefined;
  const facts = factsIn(line.slice(0, end));
  const kind = facts.get('type')?.toLowerCase();
  if (kind === undefined) return undefined;
  const type = typeOfFact(kind);
  const size = numberIn(facts.get('size'), 10);
  const modified = parseTime(facts.get('modify'));
  const mode = numberIn(facts.get('unix.mode'), 8);
  const version = versionOf(size, modified, facts.get('unique'));
  return {
    name: kind === 'cdir' ? '.' : kind === 'pdir' ? '..' : name,
    info: { type, size, modified, mode: mode && mode & 0o7777, version, ...ownersIn(facts) },
    target: type === 'symlink' ? /^os\.unix=slink:(.+)/is.exec(facts.get('type') ?? '')?.[1] : undefined,
  };
}

/**
 * A line of LIST. Its time has no zone, and no seconds or no year, so it is not given as `modified`. It only goes
 * into a version, by which a move notices that a file has changed between two listings.
 */
export function parseListed(line: Wire): Line | undefined {
  return parseUnix(line) ?? parseDos(line);
}

export function parseTime(text: string | undefined): Date | undefined {
  const iso = text?.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d(?:\.\d+)?)$/, '$1-$2-$3T$4:$5:$6Z');
  const time = iso === text ? NaN : Date.parse(iso ?? '');
  return Number.isNaN(time) ? undefined : new Date(time);
}

export function formatTime(time: Date): string {
  return time.toISOString().replace(/\..*|\D/g, '');
}

export function versionOf(size: number | undefined, modified: Date | undefined, unique?: string): string {
  return [size, modified?.getTime(), unique].filter((part) => part !== undefined).join('-');
}

function parseUnix(line: Wire): Line | undefined {
  const [, letter = '', permissions = '', bytes, date, rest] = UNIX.exec(line) ?? [];
  if (rest === undefined) return undefined;
  const size = Number(bytes);
  const info = { type: UNIX_TYPES[letter] ?? 'other', size, mode: modeOf(permissions), version: `${size}-${date}` };
  if (info.type !== 'symlink' || !rest.includes(ARROW)) return { name: rest, info };
  // Either side may hold arrows of its own. The size of a link is the length of its text.
  const bySize = rest.length - size - ARROW.length;
  const sole = rest.indexOf(ARROW) === rest.lastIndexOf(ARROW) ? rest.indexOf(ARROW) : -1;
  const arrow = bySize > 0 && rest.startsWith(ARROW, bySize) ? bySize : sole;
  return arrow > 0 ? { name: rest.slice(0, arrow), info, target: rest.slice(arrow + ARROW.length) } : undefined;
}

function parseDos(line: Wire): Line | undefined {
  const [, date, kind, bytes = 0, name] = DOS.exec(line) ?? [];
  if (name === undefined) return undefined;
  const type = kind === undefined ? 'file' : kind === 'DIR' ? 'directory' : 'symlink';
  return { name, info: { type, size: Number(bytes), version: `${bytes}-${date}` } };
}

/** Servers give numbers or names under `owner` and `group`, and the other of the two under a fact of its own. */
function ownersIn(facts: Map<string, string>): Pick<FileInfo, 'uid' | 'gid' | 'owner' | 'group'> {
  const [owner, group] = [facts.get('unix.owner'), facts.get('unix.group')];
  return {
    uid: numberIn(matching(ID, facts.get('unix.uid')) ?? matching(ID, owner), 10),
    gid: numberIn(matching(ID, facts.get('unix.gid')) ?? matching(ID, group), 10),
    owner: matching(ACCOUNT_NAME, facts.get('unix.ownername')) ?? matching(ACCOUNT_NAME, owner),
    group: matching(ACCOUNT_NAME, facts.get('unix.groupname')) ?? matching(ACCOUNT_NAME, group),
  };
}

function matching(pattern: RegExp, text: string | undefined): string | undefined {
  return text !== undefined && pattern.test(text) ? text : undefined;
}

function typeOfFact(kind: string): FileType {
  if (kind === 'file') return 'file';
  if (/^[cp]?dir$/.test(kind)) return 'directory';
  return /^os\.unix=(slink|symlink)/.test(kind) ? 'symlink' : 'other';
}

function modeOf(permissions: string): number {
  const plain = [...permissions].reduce((mode, letter) => mode * 2 + Number(/[rwxst]/.test(letter)), 0);
  const special = [2, 5, 8].reduce((bits, index) => bits * 2 + Number(/[st]/i.test(permissions.charAt(index))), 0);
  return special * 0o1000 + plain;
}

function factsIn(list: string): Map<string, string> {
  const facts = new Map<string, string>();
  for (const fact of list.split(';')) {
    const equals = fact.indexOf('=');
    if (equals > 0) facts.set(fact.slice(0, equals).toLowerCase(), fact.slice(equals + 1));
  }
  return facts;
}

function numberIn(text: string | undefined, radix: number): number | undefined {
  const value = parseInt(text?.replace(/^0o/, '') ?? '', radix);
  return Number.isNaN(value) ? undefined : value;
}
