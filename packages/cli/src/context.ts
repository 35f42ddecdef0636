import { once } from 'node:events';
import { fstatSync } from 'node:fs';
import { addAbortSignal, type Readable } from 'node:stream';
import { type FileManager, type FileManagerDelegate, type FileManagerOptions, StorageError } from '@urlfs/core';
import { oneLine } from './format.js';
import { isPlainPath } from './operands.js';
import { ProgressBar } from './progress-bar.js';

/** Errors of one file, after which the others are still worth trying. */
const ONE_FILE_TROUBLE = new Set([
  'EACCES',
  'ECHANGED',
  'EEXIST',
  'EILSEQ',
  'EINVAL',
  'EISDIR',
  'ELOOP',
  'ENAMETOOLONG',
  'ENOENT',
  'ENOTDIR',
  'ENOTSUP',
]);

type FileManagerFactory = (options: FileManagerOptions) => FileManager;

/** What every command works with: the files, the standard streams and the exit status. */
export class Context {
  readonly files: FileManager;
  /** For a command that needs a manager with other options. */
  readonly createFileManager: FileManagerFactory;
  readonly progress = new ProgressBar(process.stderr);
  /** Reports what fails inside a tree and carries on, as `cp` and `find` do. */
  readonly onError = (error: StorageError): boolean => {
    const carryOn = ONE_FILE_TROUBLE.has(error.code);
    if (carryOn) this.report(error);
    return carryOn;
  };
  readonly delegate: FileManagerDelegate = { shouldProceedAfterError: this.onError };
  readonly #controller = new AbortController();
  #status = 0;

  constructor(files: FileManager, createFileManager: FileManagerFactory) {
    this.files = files;
    this.createFileManager = createFileManager;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get status(): number {
    return this.#status;
  }

  /** Node would take a directory for an empty stream, and an empty file would replace the destination. */
  get input(): Readable {
    // As numbers, a pipe's stats would stay in an array that Node 20's module loader shares, and stop it resolving links.
    if (fstatSync(0, { bigint: true }).isDirectory()) throw new StorageError('EISDIR', 'standard input is a directory');
    return addAbortSignal(this.signal, process.stdin);
  }

  interrupt(status: number): void {
    this.fail(status);
    this.#controller.abort();
  }

  fail(status: number): void {
    if (!this.signal.aborted) this.#status = status;
  }

  report(error: unknown, status = 1): void {
    if (this.signal.aborted) return;
    this.fail(status);
    this.progress.clear();
    process.stderr.write(`urlfs: ${oneLine(error instanceof Error ? error.message : String(error))}\n`);
  }

  /** An operand as it can be shown: a path as it was typed, and a URL without its secrets. */
  nameOf(operand: string): string {
    return isPlainPath(operand) ? operand : this.files.locate(operand).url;
  }

  /** Runs a task for each operand. One that fails is reported, and the others still get their turn. */
  async each(operands: readonly string[], task: (operand: string) => Promise<unknown>): Promise<void> {
    for (const operand of operands) {
      if (this.signal.aborted) return;
      await task(operand).catch((error: unknown) => this.report(error));
    }
  }

  async output(data: string | Uint8Array): Promise<void> {
    this.signal.throwIfAborted();
    if (!process.stdout.write(data)) await once(process.stdout, 'drain', { signal: this.signal });
  }

  print(line: string): Promise<void> {
    return this.output(`${line}\n`);
  }
}
