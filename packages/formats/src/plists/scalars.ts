// The spellings that XML and GNUstep's text share. Each function gives `undefined` for text that is not one.
import { fitsInteger, narrowed } from './values.js';

const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d)(\.\d{1,9})?)? ?(?:Z|([+-]\d\d):?(\d\d))$/;

export function parseInteger(text: string): number | bigint | undefined {
  const [, sign, digits] = /^([+-]?)(\d{1,40}|0x[\da-f]{1,32})$/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const value = sign === '-' ? -BigInt(digits) : BigInt(digits);
  return fitsInteger(value) ? narrowed(value) : undefined;
}

export function parseReal(text: string): number | undefined {
  if (/^[+-]?nan$/i.test(text)) return NaN;
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
}

/** A time without a zone is refused, since it names no one moment. */
export function parseDate(text: string): Date | undefined {
  const [, day, time = '00:00:00', fraction = '', hours = '+00', minutes = '00'] = DATE.exec(text) ?? [];
  if (day === undefined) return undefined;
  // Date would take 30 February for a day in March.
  if (new Date(`${day}T${time}Z`).toJSON() !== `${day}T${time}.000Z`) return undefined;
  const date = new Date(`${day}T${time}${fraction}${hours}:${minutes}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function parseBase64(text: string): Buffer | undefined {
  const digits = text.replace(/\s+/g, '').replace(/==?$/, '');
  return /[^A-Za-z\d+/]/.test(digits) || digits.length % 4 === 1 ? undefined : Buffer.from(digits, 'base64');
}

export function parseHex(text: string): Buffer | undefined {
  const digits = text.replace(/\s+/g, '');
  return /[^\da-f]/i.test(digits) || digits.length % 2 === 1 ? undefined : Buffer.from(digits, 'hex');
}
