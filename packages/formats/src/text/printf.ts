import { StorageError } from '@urlfs/core';
import { exponential, fixed, general } from './decimals.js';

const DIRECTIVE = /%([-+ 0#]*)(\*|\d+)?(?:\.(\*|\d*))?(ll?)?([^]?)/gu;
const RADIXES: Record<string, number> = { d: 10, i: 10, u: 10, x: 16, X: 16, o: 8 };
const LARGEST_FIELD = 1024 * 1024;

interface Directive {
  /** As it stands in the format. */
  readonly text: string;
  readonly flags: string;
  readonly precision: number | undefined;
  readonly long: boolean;
  readonly conversion: string;
}

/** A field before padding. Zeros go between the prefix and the body, where they are allowed. */
interface Field {
  readonly prefix: string;
  readonly body: string;
  readonly zeros: boolean;
}

/** C's `sprintf`. Where C would print nonsense, for a value that is missing or of the wrong type, this is `EINVAL`. */
export function format(template: string, values: readonly unknown[]): string {
  let used = 0;
  const take = (text: string): unknown => (used < values.length ? values[used++] : refuse(`${text} has no value`));
  const count = (text: string, digits: string): number => {
    const value = digits === '*' ? take(text) : Number(digits);
    if (typeof value === 'number' && Number.isInteger(value) && Math.abs(value) <= LARGEST_FIELD) return value;
    return refuse(`the width and precision of ${text} must be whole numbers up to ${LARGEST_FIELD}`);
  };
  const result = template.replace(DIRECTIVE, (text, flags: string, ...groups: (string | undefined)[]) => {
    const [widthDigits = '', precisionDigits, length, conversion = ''] = groups;
    if (text === '%%') return '%';
    if (!/^[scdiuxXofFeEgG]$/.test(conversion)) refuse(`${text} is no conversion; write %% for a percent sign`);
    const width = count(text, widthDigits);
    const given = precisionDigits === undefined ? -1 : count(text, precisionDigits);
    const directive = { text, flags, precision: given < 0 ? undefined : given, long: !!length, conversion };
    return pad(convert(directive, take(text)), width < 0 ? `${flags}-` : flags, Math.abs(width));
  });
  return used === values.length ? result : refuse(`the format takes ${used} values, and got ${values.length}`);
}

function convert(directive: Directive, value: unknown): Field {
  const { conversion, precision } = directive;
  if (conversion === 's') {
    const body = precision === undefined ? String(value) : [...String(value)].slice(0, precision).join('');
    return { prefix: '', body, zeros: false };
  }
  if (conversion === 'c') return { prefix: '', body: characterOf(directive, value), zeros: false };
  const radix = RADIXES[conversion];
  const field = radix ? integer(directive, value, radix) : real(directive, value);
  if (conversion === conversion.toLowerCase()) return field;
  return { ...field, prefix: field.prefix.toUpperCase(), body: field.body.toUpperCase() };
}

function characterOf({ text }: Directive, value: unknown): string {
  if (typeof value === 'string' && [...value].length === 1) return value;
  const isPoint = typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= 0x10ffff;
  return isPoint ? String.fromCodePoint(value) : refuse(`${text} needs one character or its code point`);
}

function integer({ text, flags, precision, long, conversion }: Directive, given: unknown, radix: number): Field {
  if (typeof given !== 'bigint' && !Number.isInteger(given)) refuse(`${text} needs a whole number`);
  let value = BigInt(given as bigint | number);
  const signed = conversion === 'd' || conversion === 'i';
  if (!signed && value < -(2n ** 63n)) refuse(`${text} needs a number that fits 64 bits`);
  // A negative number shows as the bits of the C type that it would have.
  if (!signed && value < 0n)
    value = BigInt.asUintN(long || typeof given === 'bigint' || value < -(2 ** 31) ? 64 : 32, value);
  const digits = value === 0n ? '' : (value < 0n ? -value : value).toString(radix);
  const alternate = flags.includes('#');
  const least = Math.max(precision ?? 1, alternate && radix === 8 ? digits.length + 1 : 0);
  const prefix = signed ? signOf(value < 0n, flags) : alternate && radix === 16 && value !== 0n ? '0x' : '';
  return { prefix, body: digits.padStart(least, '0'), zeros: precision === undefined };
}

function real({ text, flags, precision = 6, conversion }: Directive, given: unknown): Field {
  if (typeof given !== 'number' && typeof given !== 'bigint') refuse(`${text} needs a number`);
  const value = Number(given);
  const prefix = signOf(value < 0 || Object.is(value, -0), flags);
  if (!Number.isFinite(value)) return { prefix, body: Number.isNaN(value) ? 'nan' : 'inf', zeros: false };
  const style = /f/i.test(conversion) ? fixed : /e/i.test(conversion) ? exponential : general;
  return { prefix, body: style(Math.abs(value), precision, flags.includes('#')), zeros: true };
}

function signOf(negative: boolean, flags: string): string {
  return negative ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
}

function pad({ prefix, body, zeros }: Field, flags: string, width: number): string {
  const missing = width === 0 ? 0 : Math.max(0, width - prefix.length - [...body].length);
  if (flags.includes('-')) return prefix + body + ' '.repeat(missing);
  return zeros && flags.includes('0') ? prefix + '0'.repeat(missing) + body : ' '.repeat(missing) + prefix + body;
}

function refuse(reason: string): never {
  throw new StorageError('EINVAL', reason);
}
