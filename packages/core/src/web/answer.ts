import type { FileInfo } from '../backend/file-info.js';
import type { Range } from '../backend/store.js';
import type { Traits } from '../backend/traits.js';
import { allowsRange, failedPrecondition, type Validators, validatorsOf } from './validators.js';

/** What a request gets, given one state of the file. */
export interface Answer {
  readonly status: 200 | 206 | 304 | 412 | 416;
  readonly info: FileInfo;
  readonly validators: Validators;
  /** The bytes that a 200 or a 206 speaks of. */
  readonly range?: Required<Range>;
}

const CONDITIONS = ['if-match', 'if-none-match', 'if-modified-since', 'if-unmodified-since'];
/** Servers differ in what they make of an offset that no file has. */
const FARTHEST_GUESS = 2 ** 40;

export function answerTo(request: Request, info: FileInfo, traits: Traits): Answer {
  const validators = validatorsOf(info, traits);
  const status = failedPrecondition(request.headers, validators);
  if (status) return { status, info, validators };
  const asked = allowsRange(request.headers, validators) ? askedRange(request) : undefined;
  // No Content-Range can name the end of an empty file.
  if (!asked || ('suffix' in asked && asked.suffix > 0 && info.size === 0)) {
    return { status: 200, info, validators, range: { offset: 0, length: info.size } };
  }
  const { offset, length = Infinity }: Range =
    'suffix' in asked ? { offset: Math.max(0, info.size - asked.suffix) } : asked;
  if (offset >= info.size) return { status: 416, info, validators };
  return { status: 206, info, validators, range: { offset, length: Math.min(length, info.size - offset) } };
}

/** The bytes that a request will most likely get, if that can be told without a look at the file. */
export function likelyRange(request: Request): Range | undefined {
  if (request.method !== 'GET' || CONDITIONS.some((name) => request.headers.has(name))) return undefined;
  const asked = askedRange(request) ?? { offset: 0 };
  return 'suffix' in asked || asked.offset + (asked.length ?? 0) > FARTHEST_GUESS ? undefined : asked;
}

/** HTTP lets a server ignore a Range, which is done for a malformed one and for several. */
function askedRange({ method, headers }: Request): Range | { suffix: number } | undefined {
  const [, first = '', last = ''] = /^bytes=(\d*)-(\d*)$/i.exec(headers.get('range') ?? '') ?? [];
  if (method !== 'GET' || first + last === '') return undefined;
  if (first === '') return { suffix: Number(last) };
  const offset = Math.min(Number(first), Number.MAX_SAFE_INTEGER);
  if (last === '') return { offset };
  return Number(last) < offset ? undefined : { offset, length: Number(last) - offset + 1 };
}
