import type { Call } from '@urlfs/core';
import { isMissing, isOverloaded, statusError } from '../errors.js';
import type { Reply } from '../network/message.js';
import { asDirectory, parentOf } from '../paths.js';
import type { Site } from '../site.js';
import { type Dialect, dialectOf } from './dialect.js';

/** How long it is believed that a directory has no WebDAV. */
const DENIAL_TIME = 60_000;
const MOST_REMEMBERED = 1000;

/** Finds out where a site has WebDAV. What a directory offers is taken to hold for everything below it. */
export class Discovery {
  readonly #site: Site;
  readonly #dialects = new Map<string, Dialect>();
  readonly #questions = new Map<string, { reply: Promise<Reply>; expires: number }>();

  constructor(site: Site) {
    this.#site = site;
  }

  /** The dialect at a path, or `undefined` on a plain server. A refused login is an error, not a lack of WebDAV. */
  async dialectAt(path: string, call: Call): Promise<Dialect | undefined> {
    // The parent's answer also serves the siblings. The path itself may be where WebDAV begins.
    const dialect = this.#known(path) ?? (await this.dialectOf(parentOf(path), call));
    if (dialect) return dialect;
    const reply = await this.#ask(asDirectory(path), call);
    if (reply.status === 401 && !this.#site.hasQuery) throw statusError(reply);
    return dialectOf(reply);
  }

  /** Whether any of these directories shows WebDAV. It is for reads, which must work wherever GET does. */
  async isWebDav(directories: readonly string[], call: Call): Promise<boolean> {
    try {
      for (const directory of directories) if (await this.dialectOf(asDirectory(directory), call)) return true;
    } catch (error) {
      if (call.signal.aborted) throw error;
    }
    return false;
  }

  /** Apache has no answer for a directory below a file, or with too long a name, so the search then climbs. */
  async dialectOf(directory: string, call: Call): Promise<Dialect | undefined> {
    const known = this.#known(directory);
    if (known) return known;
    const reply = await this.#ask(directory, call);
    const climb = (isMissing(reply) || reply.status === 403) && directory !== '/' && !this.#site.hasQuery;
    return climb ? this.dialectOf(parentOf(directory), call) : dialectOf(reply);
  }

  #known(path: string): Dialect | undefined {
    for (let directory = asDirectory(path); ; directory = parentOf(directory)) {
      const dialect = this.#dialects.get(directory);
      if (dialect || directory === '/') return dialect;
    }
  }

  /** Simultaneous calls share one question. If that fails, perhaps because its asker was cancelled, each asks anew. */
  async #ask(directory: string, call: Call): Promise<Reply> {
    const url = this.#site.url(directory);
    const earlier = this.#questions.get(directory);
    if (earlier && earlier.expires > performance.now()) {
      call.watch(() => this.#site.session.progress(url));
      const reply = await earlier.reply.catch(() => undefined);
      if (reply) return reply;
    }
    const reply = this.#options(directory, url, call);
    remember(this.#questions, directory, { reply, expires: performance.now() + DENIAL_TIME });
    return reply;
  }

  async #options(directory: string, url: URL, call: Call): Promise<Reply> {
    const reply = await this.#site.session.ask({ method: 'OPTIONS', url }, call);
    if (isOverloaded(reply) || reply.status === 407) throw statusError(reply);
    const dialect = dialectOf(reply);
    if (dialect) remember(this.#dialects, directory, dialect);
    return reply;
  }
}

function remember<T>(memory: Map<string, T>, directory: string, value: T): void {
  if (memory.size >= MOST_REMEMBERED) memory.clear();
  memory.set(directory, value);
}
