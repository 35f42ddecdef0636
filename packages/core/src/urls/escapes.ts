import { StorageError } from '../errors/storage-error.js';
import { percentDecode, percentEncode } from '../locations/percent.js';

/** Decodes once. The escapes of the characters in `leaveEscaped` stay, and a `%` that starts no escape is literal. */
export function decode(text: string, leaveEscaped = ''): string {
  if (typeof text !== 'string' || typeof leaveEscaped !== 'string') {
    throw new StorageError('EINVAL', 'the text, and the characters to leave escaped, must be strings');
  }
  const kept = new Set(leaveEscaped);
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => {
    const decoded = percentDecode(run);
    // The text is not shown, since it may be a password.
    if (decoded === undefined) throw new StorageError('EILSEQ', 'the percent escapes are not UTF-8');
    let end = 0;
    return decoded.replace(/./gsu, (character) => {
      const escapes = run.slice(end, (end += 3 * Buffer.byteLength(character)));
      return kept.has(character) ? escapes : character;
    });
  });
}

/** A raw semicolon would start a parameter string. */
export function encodeName(name: string): string {
  return percentEncode(name).replaceAll(';', '%3B');
}

// The next three work on strings that hold one byte in each character.

export function encodeRawName(raw: string): string {
  return escapeHighBytes(raw.replace(/[^\x80-\xff]+/g, encodeName));
}

export function escapeHighBytes(raw: string): string {
  return raw.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function decodeToRaw(encoded: string): string {
  return encoded.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
