import { isUtf8 } from 'node:buffer';

/** Decodes once. A `%` that starts no escape is literal. Gives `undefined` if the escapes are not UTF-8. */
export function percentDecode(text: string): string | undefined {
  const runs = /(?:%[0-9a-f]{2})+/gi;
  const bytesOf = (run: string): Buffer => Buffer.from(run.replaceAll('%', ''), 'hex');
  if (!(text.match(runs) ?? []).every((run) => isUtf8(bytesOf(run)))) return undefined;
  return text.replace(runs, (run) => bytesOf(run).toString());
}

/** Encodes one path component, leaving what RFC 3986 allows there. */
export function percentEncode(name: string): string {
  return encodeURI(name).replace(/[/?#]/g, encodeURIComponent);
}
