// The HTTP side: routes, and the way between node:http and the web's Request and Response.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { Refusal } from './refusal.js';
import type { Uploads } from './uploads.js';

const GRACE_TIME = 20_000;

export function createUploadServer(uploads: Uploads): Server {
  const server = createServer((request, response) => {
    route(uploads, request)
      .catch(answerFor)
      .then((answer) => send(answer, response))
      // The client has left, or the file broke off. Cutting the connection keeps half a file from passing for a whole.
      .catch(() => response.destroy())
      .finally(() => server.listening || server.closeIdleConnections());
  });
  return server;
}

/** Takes no new connection, and gives the requests that are under way some time to end. */
export async function stop(server: Server): Promise<void> {
  setTimeout(() => server.closeAllConnections(), GRACE_TIME).unref();
  await once(server.close(), 'close');
}

async function route(uploads: Uploads, request: IncomingMessage): Promise<Response> {
  const { method = '', url = '', headers } = request;
  const [found, segment] = /^\/files(?:\/([^/?]+)|\/?)(?:\?|$)/.exec(url) ?? [];
  if (!found) throw new Refusal(404, 'The files are at /files.');
  const allowed = segment === undefined ? ['GET', 'HEAD'] : ['GET', 'HEAD', 'PUT'];
  if (!allowed.includes(method)) return new Response(null, { status: 405, headers: { allow: allowed.join(', ') } });
  if (segment === undefined) return Response.json(await uploads.list());

  const name = nameIn(segment);
  if (method !== 'PUT') {
    return uploads.download(
      name,
      new Request('http://localhost', { method, headers: headers as Record<string, string> }),
    );
  }
  const size = headers['content-length'] === undefined ? undefined : Number(headers['content-length']);
  return Response.json(await uploads.save(name, bodyOf(request), size), { status: 201 });
}

/** No name could leave the root. These rules keep it flat, and its names fit for every backend. */
function nameIn(segment: string): string {
  let name: string;
  try {
    name = decodeURIComponent(segment);
  } catch {
    throw new Refusal(400, 'The name must be percent-encoded UTF-8.');
  }
  if (/^\.|[/\\\p{Cc}]/u.test(name) || Buffer.byteLength(name) > 255) {
    throw new Refusal(400, 'A name has up to 255 bytes, no dot in front, and no slash or control character.');
  }
  return name;
}

/** What is not read is thrown away, so that a client that is still sending gets to see the refusal. */
async function* bodyOf(request: IncomingMessage): AsyncGenerator<Uint8Array, void> {
  try {
    yield* request.iterator({ destroyOnReturn: false }) as AsyncIterable<Uint8Array>;
  } catch {
    throw new Refusal(400, 'The upload broke off.');
  } finally {
    request.resume();
  }
}

function answerFor(error: unknown): Response {
  if (error instanceof Refusal) return Response.json({ error: error.message }, { status: error.status });
  // A StorageError holds no secret, but it names the storage, which is no business of the client's.
  console.error(String(error));
  return Response.json({ error: 'The request has failed.' }, { status: 500 });
}

async function send({ status, headers, body }: Response, response: ServerResponse): Promise<void> {
  response.writeHead(status, Object.fromEntries(headers));
  await pipeline(body ?? [], response);
}
