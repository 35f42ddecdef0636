import { type FileManagerDelegate, type Location, StorageError } from '@urlfs/core';
import { ignoring } from '@urlfs/core/internal';
import type { Context } from './context.js';
import { isPlainPath, UsageError } from './operands.js';

export function checkLasting(destination: Location): void {
  if (destination.url.startsWith('mem:'))
    throw new UsageError('a mem: store ends with this command, so nothing can be kept there');
}

/** The last operand of `cp` and `mv`. */
export class Destination {
  readonly location: Location;
  readonly #isDirectory: boolean;
  readonly #isMissing: boolean;
  readonly #spelledAsDirectory: boolean;
  readonly #several: boolean;

  private constructor(location: Location, exists: boolean | undefined, isDirectory: boolean, several: boolean) {
    this.location = location;
    this.#isDirectory = isDirectory;
    this.#isMissing = exists === false;
    this.#spelledAsDirectory = /\/$/.test(location.url.replace(/\?.*/, ''));
    this.#several = several;
  }

  static async of({ files, signal }: Context, operand: string, sources: number): Promise<Destination> {
    const location = files.locate(operand);
    checkLasting(location);
    // A drop box answers no questions, and a signed URL only one.
    const refused = ignoring('ENOENT', 'EACCES', 'ENOTSUP');
    // A stat of something missing would go on to find out why.
    const exists = await files.exists(location, { followLinks: false, signal }).catch(refused);
    const info = exists ? await files.stat(location, { signal }).catch(refused) : undefined;
    const destination = new Destination(location, exists, info?.type === 'directory', sources > 1);
    if (sources > 1 && !destination.#isDirectory && !destination.#spelledAsDirectory) {
      throw new StorageError('ENOTDIR', 'several sources need a directory; end the destination in / to make one', {
        url: location.url,
      });
    }
    return destination;
  }

  /** Whether the one source is going to a name that nothing has. A file may have it if it was spelled with a slash. */
  get isVacant(): boolean {
    return this.#isMissing && !this.#spelledAsDirectory;
  }

  /** Whether a file would go into it, and a tree become it. */
  get dependsOnType(): boolean {
    return this.#spelledAsDirectory && !this.#isDirectory;
  }

  /** The final name for a source: inside an existing directory, and otherwise the destination itself. */
  for(operand: string, source: Location, tree: boolean): Location {
    const inside = this.#isDirectory || (this.#spelledAsDirectory && (this.#several || !tree));
    const contentsOnly = /(^|\/)\.\.?\/*$/.test(isPlainPath(operand) ? operand : operand.replace(/\?.*/s, ''));
    return inside && !contentsOnly ? this.location.join(source.name) : this.location;
  }

  /** A stream has no name to take into a directory. An object store would put it beside one, and so hide that. */
  forStream(): Location {
    if (!this.#isDirectory) return this.location;
    throw new StorageError('EISDIR', 'it is a directory; name the file to write', { url: this.location.url });
  }
}

export function splitOperands(operands: readonly string[]): { sources: string[]; destination: string } {
  const destination = operands.at(-1);
  if (operands.length < 2 || destination === undefined) throw new UsageError('the destination is missing');
  return { sources: operands.slice(0, -1), destination };
}

/** For `-n` on a tree: passes over every file whose name is taken. */
export function withoutClobbering({ files, signal, delegate }: Context): FileManagerDelegate {
  return {
    ...delegate,
    shouldProcess: async ({ type, destination }) =>
      type === 'directory' ||
      !destination ||
      !(await files.stat(destination, { followLinks: false, signal }).catch(ignoring('ENOENT'))),
  };
}
