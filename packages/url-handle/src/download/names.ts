import type { FileInfo } from '@urlfs/core';

const FALLBACK = 'download';
/** In bytes. Most stores allow 255, and a number may yet be added. */
const LONGEST = 240;
/** What Windows forbids, what steers a terminal, and the marks that make `gpj.exe` read as `exe.jpg`. */
const UNSAFE = /[<>:"|?*]|[^ -~\xa0-\uffff]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;

/** The server's suggestion, or else the last name in the URL that answered, or else that in the one that was asked. */
export async function suggestedName(
  info: Partial<FileInfo>,
  finalURL: string | undefined,
  asked: string,
): Promise<string> {
  const candidates = [await nameInHeader(info.contentDisposition), finalURL && nameInURL(finalURL), asked];
  return candidates.map((name) => safeName(name ?? '')).find((name) => name !== '') ?? FALLBACK;
}

/** One component that is safe on every store, is not hidden and cannot pass for an option. It may be empty. */
export function safeName(suggestion: string): string {
  const last = suggestion.toWellFormed().split(/[/\\]/).at(-1) ?? '';
  const [stem, ending] = splitEnding(trimmed(last.replace(UNSAFE, '_').replace(/^[-.~\s]+/, '')));
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(LONGEST - ending.length));
  const name = trimmed(stem.slice(0, read) + ending);
  return WINDOWS_DEVICE.test(name) ? `_${name}` : name;
}

/** `report.tar.gz` becomes `report-1.tar.gz`. */
export function numbered(name: string, number: number): string {
  const [stem, ending] = splitEnding(name);
  return `${stem}-${number}${ending}`;
}

function splitEnding(name: string): [string, string] {
  const ending = /(?<=.)(\.tar)?\.\w{1,10}$/is.exec(name)?.[0] ?? '';
  return [name.slice(0, name.length - ending.length), ending];
}

/** Windows drops dots and spaces at the end. */
function trimmed(name: string): string {
  return name.replace(/(?<![.\s])[.\s]+$/, '');
}

async function nameInHeader(header: string | undefined): Promise<string | undefined> {
  if (header === undefined) return undefined;
  const { parse } = await import('content-disposition');
  // Headers arrive as Latin-1, and many servers put UTF-8 in them as it is.
  const decoded = Buffer.from(header, 'latin1').toString();
  return parse(Buffer.from(decoded).toString('latin1') === header ? decoded : header).parameters.filename;
}

function nameInURL(url: string): string {
  const encoded = url.slice(url.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}
