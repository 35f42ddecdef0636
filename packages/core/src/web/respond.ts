import type { FileInfo } from '../backend/file-info.js';
import type { Range } from '../backend/store.js';
import { forReading } from '../calls/admission.js';
import { checkOptions } from '../calls/check-options.js';
import type { Item } from '../calls/item.js';
import type { Session } from '../calls/session.js';
import { StorageError } from '../errors/storage-error.js';
import { translate } from '../errors/translate.js';
import type { Contents } from '../files/contents.js';
import { openFile } from '../files/open-contents.js';
import { existing } from '../files/stat.js';
import { isTemporary } from '../files/temporary.js';
import { withoutUndefined } from '../objects.js';
import { type Answer, answerTo, likelyRange } from './answer.js';
import { Body } from './body.js';
import { checkRespondOptions, headersFor, type RespondOptions } from './headers.js';
import { isStoresFault, refusal, statusFor } from './refusal.js';

const MOST_OPENINGS = 4;

export async function respond(start: () => Session, request: Request, options: RespondOptions): Promise<Response> {
  checkArguments(request, options);
  if (request.method !== 'GET' && request.method !== 'HEAD') return refusal(request, 405);
  // Through this the body keeps the request alive, whose signal would stop following the server's once collected.
  const begin = (): Session => following(start(), request);
  let session: Session;
  try {
    session = begin();
  } catch (error) {
    return refusal(request, statusFor(error));
  }
  const { item } = session;
  let body: ReadableStream<Uint8Array> | undefined;
  try {
    checkRespondOptions(item, options);
    let found: Found;
    try {
      found = await find(item, request);
    } catch (error) {
      if (await isStoresFault(item, error)) throw error;
      return refusal(request, statusFor(error));
    }
    const { answer, contents } = found;
    const { status, info, range } = answer;
    if (contents && range) body = Body.stream(session, contents, { info, range, begin });
    return new Response(body, { status, headers: headersFor(answer, item.name, options) });
  } catch (error) {
    session.operation.conclude(error);
    throw error;
  } finally {
    if (!body) session.end();
  }
}

interface Found {
  readonly answer: Answer;
  /** The bytes of the answer's range, if they are to be sent. */
  readonly contents?: Contents;
}

/** An answer with a body rests on what the opened file says of itself, never on an earlier look alone. */
async function find(named: Item, request: Request): Promise<Found> {
  if (named.place.names.slice(named.place.scope.roots.at(-1)?.names.length).some(isTemporary))
    throw named.error('ENOENT');
  const item = await forReading(named, { follow: true });
  // On this machine a look costs next to nothing, and opening a FIFO would wait for a writer.
  let guess = item.traits.local ? undefined : likelyRange(request);
  let known: FileInfo | undefined;
  for (let opening = 0; opening < MOST_OPENINGS; opening++, guess = undefined) {
    if (!guess) {
      known ??= await existing(item, { follow: true });
      if (known.type !== 'file') throw item.error('EISDIR');
      const answer = answerTo(request, known, item.traits);
      if (!answer.range || request.method === 'HEAD') return { answer };
      guess = answer.status === 200 ? { offset: 0 } : answer.range;
    }
    const contents = await openFile(item, guess);
    known = describe(contents, known);
    const answer = known?.type === 'file' ? answerTo(request, known, item.traits) : undefined;
    if (answer && isOpened(answer, guess)) return { answer, contents };
    await contents.close?.();
  }
  throw item.error('ECHANGED', 'the file changes each time that it is opened');
}

/** Where a reader does not tell the size, an earlier look at the same version does. */
function describe({ info = {} }: Contents, known: FileInfo | undefined): FileInfo | undefined {
  const { type = 'file', size, version } = info;
  if (size !== undefined) return { ...(version === known?.version && known), ...withoutUndefined(info), type, size };
  return known && (version ?? known.version) === known.version ? { ...known, ...withoutUndefined(info) } : undefined;
}

function isOpened({ range, info }: Answer, { offset, length = Infinity }: Range): boolean {
  return range?.offset === offset && range.length === Math.min(length, info.size - offset);
}

function following(session: Session, request: Request): Session {
  const stop = session.operation.follow(request.signal);
  return {
    ...session,
    end() {
      stop();
      session.end();
    },
  };
}

/** Frameworks have `Request` classes of their own, so it goes by the shape. */
function checkArguments(request: Partial<Request> | undefined, options: RespondOptions): void {
  try {
    checkOptions(options);
    if (typeof request?.method !== 'string' || typeof request.headers?.get !== 'function') {
      throw new StorageError(
        'EINVAL',
        'the request must be a web Request; make one with new Request(url, { headers })',
      );
    }
  } catch (error) {
    throw translate(error, { operation: 'respond' });
  }
}
