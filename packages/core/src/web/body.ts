import type { FileInfo } from '../backend/file-info.js';
import type { Range } from '../backend/store.js';
import { forReading } from '../calls/admission.js';
import type { Session } from '../calls/session.js';
import { timerDelay } from '../calls/timers.js';
import type { Contents } from '../files/contents.js';
import { openVersion } from '../files/open-contents.js';
import { hasExactVersions } from './validators.js';

/** A file this old cannot change again within the second that its version names, even if the clocks differ a little. */
const SETTLED = 60_000;

export interface BodyPlan {
  readonly info: FileInfo;
  readonly range: Required<Range>;
  /** Begins the operation anew. */
  readonly begin: () => Session;
}

/** An open file, with all that it holds. */
interface Hold {
  readonly chunks: AsyncIterator<Uint8Array, void>;
  readonly release: () => Promise<void>;
}

/**
 * The source of a response's stream. Nobody tells it that a response was dropped, so it lets go of the file whenever
 * the reader pauses for long, and opens the same version again if the reader comes back.
 */
export class Body {
  readonly #plan: BodyPlan;
  /** Whether the version tells for sure that a second opening has the same bytes as the first. */
  readonly #pinned: boolean;
  #session: Session;
  #hold: Hold | undefined;
  #controller: ReadableStreamDefaultController<Uint8Array> | undefined;
  #idle: NodeJS.Timeout | undefined;
  #pulling: Promise<void> | undefined;
  #sent = 0;

  /** The stream takes over the session and the contents. */
  static stream(session: Session, contents: Contents, plan: BodyPlan): ReadableStream<Uint8Array> {
    const body = new Body(session, plan);
    return new ReadableStream<Uint8Array>(
      {
        start: (controller) => body.#start(controller, contents),
        pull: (controller) => (body.#pulling = body.#pull(controller)),
        cancel: () => body.#cancel(),
      },
      { highWaterMark: 0 },
    );
  }

  private constructor(session: Session, plan: BodyPlan) {
    const { version, modified } = plan.info;
    const settled = Date.now() - Number(modified) > SETTLED;
    this.#session = session;
    this.#plan = plan;
    this.#pinned = version !== undefined && (settled || hasExactVersions(session.item.traits));
  }

  #start(controller: ReadableStreamDefaultController<Uint8Array>, contents: Contents): void {
    this.#controller = controller;
    this.#take(contents);
    this.#awaitReader();
  }

  async #pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    clearTimeout(this.#idle);
    try {
      const { chunks } = this.#hold ?? (await this.#reopen());
      const { value } = await chunks.next();
      const missing = this.#plan.range.length - (this.#sent += value?.length ?? 0);
      // The checks of a read come after its last chunk. A client that has all the bytes would never hear of them.
      const ended = !value || (missing === 0 && (await chunks.next()).done);
      if (ended ? missing !== 0 : missing <= 0)
        throw this.#session.item.error('ECHANGED', 'the file changed in length');
      if (ended) await this.#release();
      else this.#awaitReader();
      if (value) controller.enqueue(value);
      if (ended) controller.close();
    } catch (error) {
      this.#session.operation.conclude(error);
      await this.#release();
      throw error;
    }
  }

  async #cancel(): Promise<void> {
    const released = this.#release();
    this.#session.operation.abort('the response was cancelled');
    await Promise.allSettled([released, this.#pulling]);
  }

  async #reopen(): Promise<Hold> {
    const { info, range, begin } = this.#plan;
    const { item, operation, end } = (this.#session = begin());
    try {
      const rest = { offset: range.offset + this.#sent, length: range.length - this.#sent };
      return this.#take(await openVersion(await forReading(item, { follow: true }), info, rest));
    } catch (error) {
      operation.conclude(error);
      end();
      throw error;
    }
  }

  #take(contents: Contents): Hold {
    const session = this.#session;
    const chunks = (async function* () {
      for await (const chunk of contents.chunks) if (chunk.length > 0) yield chunk;
    })();
    const release = async (): Promise<void> => {
      await chunks.return().catch(() => undefined);
      await contents.close?.();
      session.end();
    };
    const hold = (this.#hold = { chunks, release });
    session.operation.listen((reason) => {
      if (this.#hold !== hold) return;
      this.#controller?.error(reason);
      void this.#release();
    });
    return hold;
  }

  #awaitReader(): void {
    if (!this.#hold) return;
    const { item, operation } = this.#session;
    const { timeout } = item.policy;
    // Calls that wait for this connection must get it before their own time is up.
    const [patience, giveUp] =
      this.#pinned || this.#sent === 0
        ? [timeout / 3, () => void this.#release()]
        : [timeout, () => operation.cancel(item.error('ETIMEDOUT', `the response was not read for ${timeout} ms`))];
    this.#idle = setTimeout(giveUp, timerDelay(patience)).unref();
  }

  async #release(): Promise<void> {
    const hold = this.#hold;
    this.#hold = undefined;
    clearTimeout(this.#idle);
    await hold?.release();
  }
}
