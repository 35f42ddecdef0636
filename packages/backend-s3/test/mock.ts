import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { RootOptions } from '@urlfs/core';
import { onTestFinished } from 'vitest';
import { manager } from './support.js';

export interface Seen {
  /** S3's name for the request. */
  operation: string;
  key: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** Counts the requests of this operation from 1. */
  nth: number;
  /** Asks the real server. */
  forward(): Promise<Reply>;
}

export interface Reply {
  status?: number;
  headers?: IncomingHttpHeaders;
  body?: string | Buffer;
}

/** A function answers by itself. With no answer, the real server gives one. */
type Answer = Reply | ((response: ServerResponse) => void) | undefined;
export type Script = (request: Seen) => Answer | Promise<Answer>;

/** Misbehaves as the script says, alone or in front of the real server that `url` names. */
export async function startMock(script: Script, url?: string, options?: RootOptions) {
  const seen: Seen[] = [];
  const all = (operation: string): Seen[] => seen.filter((request) => request.operation === operation);
  const server = createServer(async (message, response) => {
    const body = await buffer(message).catch(() => undefined);
    if (!body) return;
    const [path = '', search] = message.url!.split('?');
    const query = new URLSearchParams(search);
    const operation = operationOf(message, query);
    const key = decodeURIComponent(path.replace(/^\/[^/]*\/?/, ''));
    const forward = (): Promise<Reply> => (url ? relay(message, body, url) : Promise.resolve({ status: 404 }));
    const request = { operation, key, query, headers: message.headers, body, nth: all(operation).length + 1, forward };
    seen.push(request);
    const answer = (await script(request)) ?? (await forward());
    if (typeof answer === 'function') answer(response);
    else response.writeHead(answer.status ?? 200, answer.headers).end(answer.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const files = manager();
  return {
    seen,
    all,
    endpoint,
    files,
    root: files.at(url ?? 's3://key:mock-secret@bucket/', { endpoint, ...options }),
  };
}

export function refusal(status: number, code: string, headers?: IncomingHttpHeaders): Reply {
  return { status, headers, body: `<Error><Code>${code}</Code><Message>The mock says no.</Message></Error>` };
}

export function listing(keys: string[], more = '<IsTruncated>false</IsTruncated>'): Reply {
  const contents = keys.map((key) => `<Contents><Key>${key}</Key><Size>1</Size></Contents>`).join('');
  return { body: `<ListBucketResult><Name>bucket</Name>${more}${contents}</ListBucketResult>` };
}

export const hangUp = (response: ServerResponse): void => void response.socket?.resetAndDestroy();
export const silence = (): void => undefined;

function operationOf({ method, headers, url }: IncomingMessage, query: URLSearchParams): string {
  // The empty upload that marks one as ours.
  if (/\.tmp\?.*upload/.test(url)) return method === 'POST' ? 'Mark' : 'Unmark';
  const copy = 'x-amz-copy-source' in headers;
  if (query.has('session')) return 'CreateSession';
  if (query.has('list-type')) return 'ListObjectsV2';
  if (query.has('delete')) return 'DeleteObjects';
  if (query.has('uploads')) return 'CreateMultipartUpload';
  if (query.has('partNumber')) return copy ? 'UploadPartCopy' : 'UploadPart';
  if (query.has('uploadId') && method === 'GET') return 'ListParts';
  if (query.has('uploadId')) return method === 'POST' ? 'CompleteMultipartUpload' : 'AbortMultipartUpload';
  return copy ? 'CopyObject' : `${method![0]}${method!.slice(1).toLowerCase()}Object`;
}

/** The Host header stays, since it is signed. */
async function relay({ method, url: path, headers }: IncomingMessage, body: Buffer, url: string): Promise<Reply> {
  const { port } = new URL(new URL(url).searchParams.get('endpoint')!);
  const forwarded = request({ host: '127.0.0.1', port, method, path, headers }).end(body);
  const [reply] = (await once(forwarded, 'response')) as [IncomingMessage];
  return { status: reply.statusCode, headers: reply.headers, body: await buffer(reply) };
}
