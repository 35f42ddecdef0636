import { type Checked, checked } from './checked.js';

const HEADER = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">`;
/** A bare carriage return would be read as a line feed. */
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
const NOT_XML = /[^\t\n\r -\ufffd]/;

export function writeXml(value: unknown): Buffer {
  const lines = [HEADER];
  addLines(lines, checked(value, objection), '');
  lines.push('</plist>\n');
  return Buffer.from(lines.join('\n'));
}

function objection(value: string | Date): string | undefined {
  const advice = "which XML cannot hold; use format: 'binary'";
  if (typeof value !== 'string') {
    const year = value.getUTCFullYear();
    return year < 0 || year > 9999 ? `is in the year ${year}, ${advice}` : undefined;
  }
  const code = NOT_XML.exec(value)?.[0].charCodeAt(0).toString(16);
  return code && `has the character U+${code.toUpperCase().padStart(4, '0')}, ${advice}`;
}

function addLines(lines: string[], value: Checked, indent: string): void {
  if (!Array.isArray(value) && !(value instanceof Map)) return void lines.push(indent + scalar(value));
  const [name, size] = Array.isArray(value) ? ['array', value.length] : ['dict', value.size];
  if (size === 0) return void lines.push(`${indent}<${name}/>`);
  lines.push(`${indent}<${name}>`);
  for (const [key, item] of value.entries()) {
    if (typeof key === 'string') lines.push(`${indent}\t<key>${escaped(key)}</key>`);
    addLines(lines, item, `${indent}\t`);
  }
  lines.push(`${indent}</${name}>`);
}

function scalar(value: string | number | bigint | boolean | Date | Buffer): string {
  if (typeof value === 'string') return `<string>${escaped(value)}</string>`;
  if (typeof value === 'boolean') return `<${value}/>`;
  if (typeof value === 'bigint') return `<integer>${value}</integer>`;
  if (typeof value === 'number') return `<real>${real(value)}</real>`;
  // Other readers refuse a fraction of a second.
  if (value instanceof Date) return `<date>${value.toISOString().slice(0, 19)}Z</date>`;
  return `<data>${value.toString('base64')}</data>`;
}

function real(value: number): string {
  if (Object.is(value, -0)) return '-0.0';
  return value === Infinity ? '+infinity' : String(value).toLowerCase();
}

function escaped(text: string): string {
  return text.replace(/[&<>\r]/g, (character) => ESCAPES[character] as string);
}
