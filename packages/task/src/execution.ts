import { StorageError } from '@urlfs/core';
import { deferred } from './deferred.js';
import { describeExit } from './errors.js';
import type { Settings } from './options.js';
import { Stage } from './pipeline.js';
import { type Exit, Program } from './program.js';
import { race } from './race.js';
import { inputWire } from './wires/input.js';
import { outputWires } from './wires/output.js';
import type { Wire } from './wires/wire.js';

/** How a task ended: with its program's exit, or with the failure of its launch, of a stream, or a cancellation. */
export type Termination =
  | (Exit & { readonly error?: undefined })
  | { readonly error: Error; readonly status?: undefined; readonly signal?: undefined };

/** The one run of a task, from the first look at its streams until everything is released. */
export class Execution {
  /** Resolves if and when the program starts. */
  readonly started: Promise<Program>;
  /** Never rejects. */
  readonly ended: Promise<Termination>;
  readonly #settings: Settings;
  readonly #stage: Stage;
  /** Aborted with the first failure, which is the cause of any others, and at the latest when the work is done. */
  readonly #halt = new AbortController();
  readonly #starting = deferred<Program>();
  readonly #wires = new Set<Wire>();
  #program: Program | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#stage = new Stage(settings);
    this.started = this.#starting.promise;
    this.ended = this.#run();
  }

  get program(): Program | undefined {
    return this.#program;
  }

  cancel(reason?: string, cause?: unknown): void {
    this.#halt.abort(
      new StorageError('ABORT_ERR', reason, { operation: 'run', url: this.#settings.launchPath, cause }),
    );
  }

  async #run(): Promise<Termination> {
    const unfollow = this.#follow(this.#settings.signal);
    try {
      return await this.#work();
    } catch (failure) {
      this.#halt.abort(failure);
      const error = this.#halt.signal.reason as Error;
      this.#stage.report(`failed (${error.message})`);
      await this.#program?.stop(this.#settings.killAfter);
      return { error };
    } finally {
      unfollow();
      this.#halt.abort();
      for (const stream of this.#program?.streams ?? []) stream?.destroy();
      await Promise.all([...this.#wires].map(async (wire) => wire.release?.()));
    }
  }

  async #work(): Promise<Exit> {
    const halted = this.#halt.signal;
    const input = inputWire(this.#settings.standardInput, halted);
    this.#wires.add(input);
    const [output, error] = outputWires(this.#settings, this.#halt);
    this.#wires.add(output).add(error);
    // The input comes last, since it holds a connection from then on. The output is the last to be committed, so that
    // no task that fails has replaced it.
    for (const wire of new Set([error, output, input])) {
      halted.throwIfAborted();
      await wire.prepare?.();
    }
    halted.throwIfAborted();

    const stdio = [input.stdio(), output.stdio(), error.stdio()];
    const program = (this.#program = await Program.start(this.#settings, stdio));
    const carry = async (wire: Wire, descriptor: number): Promise<void> =>
      wire.connect?.(program.streams[descriptor]).catch((failure: unknown) => this.#halt.abort(failure));
    const fed = carry(input, 0);
    const outputs = [...new Set([output, error])].map((wire, index) => ({ wire, carried: carry(wire, index + 1) }));
    this.#starting.resolve(program);

    const exit = await race(halted, program.exited);
    const succeeded = exit.status === 0;
    for (const { wire, carried } of outputs) if (succeeded || !wire.commit) await race(halted, carried);
    // A subprocess that outlives the program must not get half of the input either.
    if (succeeded && (await race(halted, program.holdsInput()))) await race(halted, fed);
    await input.release?.();
    halted.throwIfAborted();
    this.#stage.report(succeeded ? undefined : describeExit(exit));
    if (succeeded) await this.#commit(new Set([error, output]));
    return exit;
  }

  async #commit(wires: Iterable<Wire>): Promise<void> {
    for (const wire of wires) {
      if (!wire.commit) continue;
      await race(this.#halt.signal, this.#stage.checkInput());
      // No race here: only the write knows whether a cancellation came in time.
      await wire.commit();
    }
  }

  #follow(signal: AbortSignal | undefined): () => void {
    // Listening to the user's signal itself would make Node warn when many tasks share it.
    const follower = signal && AbortSignal.any([signal]);
    const cancel = (): void => this.cancel(undefined, signal?.reason);
    if (follower?.aborted) cancel();
    follower?.addEventListener('abort', cancel);
    return () => follower?.removeEventListener('abort', cancel);
  }
}
