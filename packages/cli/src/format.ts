import type { FileType } from '@urlfs/core';

/** Characters that move the cursor, start terminal commands or reorder the text around them. */
const UNPRINTABLE = /[^ -~\xa0-\uffff]|[\u2028-\u202e\u2066-\u2069]/g;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const TYPE_LETTERS: Record<FileType, string> = { file: '-', directory: 'd', symlink: 'l', other: '?' };

/** A name that is safe to print. Backslashes are doubled, so that no two names look the same. */
export function printable(name: string): string {
  return escaped(name.replaceAll('\\', '\\\\'));
}

export function oneLine(message: string): string {
  return escaped(message.trim().replace(/\s*\n\s*/g, ' '));
}

export function json(value: unknown): string {
  return JSON.stringify(value).replace(UNPRINTABLE, (character) => `\\u${hex(character, 4)}`);
}

function escaped(text: string): string {
  return text.replace(UNPRINTABLE, (it) => ESCAPES[it] ?? (it < '\u0100' ? `\\x${hex(it, 2)}` : `\\u${hex(it, 4)}`));
}

function hex(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, '0');
}

/** As `ls -l` shows it. A store without modes gets question marks. */
export function permissions(type: FileType, mode: number | undefined): string {
  const bits = [...'rwxrwxrwx'].map((letter, index) =>
    mode === undefined ? '?' : mode & (0o400 >> index) ? letter : '-',
  );
  return TYPE_LETTERS[type] + bits.join('');
}

export function timestamp(date: Date): string {
  return date.toISOString().replace(/\.\d+Z$/, 'Z');
}

export function byteCount(bytes: number): string {
  const power = Math.min(5, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return power === 0 ? `${Math.round(bytes)} B` : `${(bytes / 1024 ** power).toFixed(1)} ${'KMGTP'[power - 1]}iB`;
}

export function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const padded = (value: number): string => String(value).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`;
}
