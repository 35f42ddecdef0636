// Java's modified UTF-8 encodes each UTF-16 unit by itself, and U+0000 in two bytes.
import { isAscii } from 'node:buffer';

export function encodeModifiedUtf8(text: string): Buffer {
  if (!/[\0\ud800-\udfff]/.test(text)) return Buffer.from(text);
  const bytes = Buffer.allocUnsafe(3 * text.length);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0 && unit < 0x80) {
      bytes[length++] = unit;
      continue;
    }
    if (unit >= 0x800) bytes[length++] = 0xe0 | (unit >> 12);
    bytes[length++] = (unit >= 0x800 ? 0x80 : 0xc0) | ((unit >> 6) & 0x3f);
    bytes[length++] = 0x80 | (unit & 0x3f);
  }
  return bytes.subarray(0, length);
}

/** Accepts what `DataInputStream` does, which includes longer forms than a unit needs. Otherwise `undefined`. */
export function decodeModifiedUtf8(bytes: Buffer): string | undefined {
  if (isAscii(bytes)) return bytes.toString('latin1');
  const units = Buffer.allocUnsafe(2 * bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at++] ?? 0;
    if (lead >= 0xf0 || (lead & 0xc0) === 0x80) return undefined;
    const following = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : 2;
    let unit = following === 0 ? lead : lead & 0x1f;
    for (let left = following; left > 0; left--) {
      const byte = bytes[at++] ?? 0;
      if ((byte & 0xc0) !== 0x80) return undefined;
      unit = (unit << 6) | (byte & 0x3f);
    }
    length = units.writeUint16LE(unit, length);
  }
  return units.toString('utf16le', 0, length);
}
