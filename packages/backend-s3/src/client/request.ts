import { createHash } from 'node:crypto';
import { HEADERS, type Input, METADATA_PREFIX, OPERATIONS, type Operations, PARAMETERS } from './operations.js';
import { Payload } from './payload.js';
import type { Message } from './transport.js';
import { leaf } from './xml.js';

type Structured = Partial<Input<'PutObject'> & Input<'CompleteMultipartUpload'> & Input<'DeleteObjects'>>;

const PROLOGUE = '<?xml version="1.0" encoding="UTF-8"?>';
const NAMESPACE = 'xmlns="http://s3.amazonaws.com/doc/2006-03-01/"';

/** The request, not yet signed, for the bucket at `base`. */
export function requestFor<Name extends keyof Operations>(name: Name, input: Input<Name>, base: URL): Message {
  const { Key = '', Metadata = {}, Body, MultipartUpload, Delete, ...plain } = input as Structured;
  const query = { ...OPERATIONS[name].query };
  const headers: Message['headers'] = { host: base.host };
  for (const [field, value] of Object.entries(plain as Record<string, string | number | Date | undefined>)) {
    if (value === undefined) continue;
    const text = value instanceof Date ? value.toUTCString() : String(value);
    const [header, parameter] = [HEADERS[field], PARAMETERS[field]];
    if (header) headers[header] = text;
    else if (parameter) query[parameter] = text;
    else throw new TypeError(`${field} has no place in a request`);
  }
  for (const [key, value] of Object.entries(Metadata)) headers[METADATA_PREFIX + key.toLowerCase()] = value;

  const body = Body instanceof Payload ? Body : MultipartUpload ? partList(MultipartUpload) : Delete && keyList(Delete);
  Object.assign(headers, body?.headers);
  if (name === 'PutObject' || name === 'UploadPart') headers['content-type'] ??= 'application/octet-stream';
  return {
    origin: base,
    method: OPERATIONS[name].method,
    path: base.pathname.replace(/\/?$/, '/') + encode(Key).replaceAll('%2F', '/'),
    search: searchOf(query),
    headers,
    blocks: body?.blocks ?? [],
  };
}

/** In the order and the spelling that a signature needs. */
export function searchOf(query: Readonly<Record<string, string>>): string {
  return Object.keys(query)
    .sort()
    .map((name) => `${encode(name)}=${encode(query[name] ?? '')}`)
    .join('&');
}

function encode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

function partList({ Parts = [] }: NonNullable<Structured['MultipartUpload']>): Payload {
  const parts = Parts.map((part) => `<Part>${leaf('ETag', part.ETag)}${leaf('PartNumber', part.PartNumber)}</Part>`);
  return document('CompleteMultipartUpload', parts.join(''), { md5: false });
}

function keyList({ Objects = [], Quiet }: NonNullable<Structured['Delete']>): Payload {
  const objects = Objects.map(({ Key }) => `<Object>${leaf('Key', Key)}</Object>`);
  return document('Delete', objects.join('') + leaf('Quiet', Quiet), { md5: true });
}

function document(root: string, contents: string, { md5 }: { md5: boolean }): Payload {
  const bytes = Buffer.from(`${PROLOGUE}<${root} ${NAMESPACE}>${contents}</${root}>`);
  return new Payload([bytes], {
    'content-type': 'application/xml',
    'content-length': String(bytes.length),
    'x-amz-content-sha256': createHash('sha256').update(bytes).digest('hex'),
    ...(md5 && { 'content-md5': createHash('md5').update(bytes).digest('base64') }),
  });
}
