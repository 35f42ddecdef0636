import { FileHandle, StorageError } from '@urlfs/core';
import { deferred } from './deferred.js';
import { isPipe, type Settings } from './options.js';

/** By the reading end of a pipe, the tasks that write to it. */
const writers = new WeakMap<FileHandle, Stage[]>();

/**
 * A task's place among those that pipes connect. A pipe ends in the same way whether its writer succeeded or died, so
 * the news of a failure travels here.
 */
export class Stage {
  readonly #name: string;
  readonly #input: FileHandle | undefined;
  readonly #fault = deferred<string | undefined>();

  constructor({ launchPath, standardInput, standardOutput, standardError }: Settings) {
    const input = isPipe(standardInput) ? standardInput.reader : standardInput;
    this.#name = launchPath;
    this.#input = input instanceof FileHandle ? input : undefined;
    for (const { reader } of [standardOutput, standardError].filter(isPipe)) {
      writers.set(reader, [...(writers.get(reader) ?? []), this]);
    }
  }

  /** Says what went wrong with the program, or `undefined` if all of its output is good. The first report counts. */
  report(fault: string | undefined): void {
    this.#fault.resolve(fault);
  }

  /** Waits for every task before this one, and fails if one of them did. */
  async checkInput(): Promise<void> {
    // Pipes may form a ring. A set visits what is added to it on the way, once each.
    const stages = new Set<Stage>([this]);
    for (const stage of stages) {
      const fault = await stage.#fault.promise;
      if (fault !== undefined) {
        const reason = `the output was discarded, since ${stage.#name}, earlier in the pipeline, ${fault}`;
        throw new StorageError('EIO', reason, { operation: 'run', url: this.#name });
      }
      for (const writer of (stage.#input && writers.get(stage.#input)) ?? []) stages.add(writer);
    }
  }
}
