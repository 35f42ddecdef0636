import type { Readable } from 'node:stream';
import { type Refusal, refusalIn } from '../errors.js';
import { HEADERS, METADATA_PREFIX, OPERATIONS, type Operations, type Output } from './operations.js';
import type { Reply } from './transport.js';
import { type Element, parseXML, textOf } from './xml.js';

type Fields = Record<string, unknown>;

const FIELDS = new Map(Object.entries(HEADERS).map(([field, header]) => [header, field]));

/** The elements that repeat, and the field that holds them all. */
const LISTS = new Map([
  ['CommonPrefixes', 'CommonPrefixes'],
  ['Contents', 'Contents'],
  ['Error', 'Errors'],
  ['Part', 'Parts'],
  ['Upload', 'Uploads'],
]);

/** The fields that are no text. Each gives `undefined` for what it cannot read. */
const READERS = new Map<string, (text: string) => unknown>([
  ['ContentLength', countOf],
  ['Initiated', timeOf],
  ['IsTruncated', (text) => ({ true: true, false: false })[text.trim().toLowerCase()]],
  ['LastModified', timeOf],
  ['PartNumber', countOf],
  ['Size', countOf],
]);

class Unreadable extends Error {}

/** What a reply says, in the SDK's terms. It reads the body to its end, unless that is an object's. */
export async function readReply<Name extends keyof Operations>(
  name: Name,
  { statusCode: status, headers, body }: Reply,
): Promise<{ output: Output<Name> } | { refusal: Refusal }> {
  const { output, slow } = OPERATIONS[name];
  const succeeded = status >= 200 && status < 300;
  const text = succeeded && output === 'contents' ? '' : (await gather(body)).trim();
  const root = text === '' ? undefined : parseXML(text);
  if (!succeeded || root?.name === 'Error') {
    // Some stores leave a URL in an error unescaped.
    const [Code = /<Code>(\w+)<\/Code>/.exec(text)?.[1], Message, Region] = ['Code', 'Message', 'Region'].map((name) =>
      textOf(root, name),
    );
    return { refusal: refusalIn(succeeded ? 503 : status, headers, { Code, Message, Region }) };
  }
  if (slow && text === '') return { refusal: { status: 503, name: 'InternalError' } };
  try {
    const fields = fieldsInHeaders(headers);
    if (output === 'contents') fields.Body = body;
    else if (output && root) Object.assign(fields, fieldsIn(output === 'root' ? [root] : root.children));
    else if (output && text !== '') throw new Unreadable();
    return { output: fields as unknown as Output<Name> };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    body.destroy();
    return { refusal: { status } };
  }
}

function fieldsInHeaders(headers: Reply['headers']): Fields {
  const fields: Fields = {};
  const metadata: [string, string][] = [];
  for (const [header, text] of Object.entries(headers)) {
    const field = FIELDS.get(header);
    // Whoever wrote the object may have put anything there.
    if (field === 'Expires') fields.Expires = timeOf(text);
    else if (field) fields[field] = valueOf(field, text);
    else if (header.startsWith(METADATA_PREFIX)) metadata.push([header.slice(METADATA_PREFIX.length), text]);
  }
  fields.Metadata = Object.fromEntries(metadata);
  return fields;
}

function fieldsIn(elements: readonly Element[]): Fields {
  const fields: Fields = {};
  for (const { name, children, text } of elements) {
    const list = LISTS.get(name);
    if (list) ((fields[list] ??= []) as Fields[]).push(fieldsIn(children));
    else if (/^[A-Z]/.test(name)) fields[name] = children.length > 0 ? fieldsIn(children) : valueOf(name, text);
  }
  return fields;
}

function valueOf(field: string, text: string): unknown {
  const read = READERS.get(field);
  if (read && text === '') return undefined;
  const value = read ? read(text) : text;
  if (value === undefined) throw new Unreadable();
  return value;
}

function countOf(text: string): number | undefined {
  return /^\s*\d+\s*$/.test(text) ? Number(text) : undefined;
}

/** `Date` alone would take nearly anything, and a time without a zone for a local one. */
function timeOf(text: string): Date | undefined {
  const time = /\d:\d\d(\.\d+)? ?(Z|GMT|UTC|[+-]\d\d:?\d\d)\s*$/i.test(text) ? Date.parse(text.trim()) : NaN;
  return Number.isNaN(time) ? undefined : new Date(time);
}

function gather(body: Readable): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    if (body.errored) reject(body.errored);
    body.on('data', (chunk: Buffer) => chunks.push(chunk));
    body.on('end', () => resolve(Buffer.concat(chunks).toString()));
    body.on('error', reject);
  });
}
