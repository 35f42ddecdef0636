import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PROGRAM = fileURLToPath(new URL('client-process.js', import.meta.url));
/** It only catches hangs. */
const DEADLINE = 180_000;

export interface Outcome {
  /** `success`, the code of a `StorageError`, `killed`, or what else went wrong. */
  code: string;
  message?: string;
  cancelled?: boolean;
  received?: Uint8Array;
}

/** A process that makes calls. It serves run after run, until one kills it. */
export class Client {
  readonly #temporary = mkdtempSync(join(tmpdir(), 'urlfs-'));
  readonly #child;
  readonly #ended: Promise<Outcome>;
  readonly #baseline: Promise<string[]>;
  #complaints = '';

  constructor([program, ...args]: readonly string[]) {
    this.#child = spawn(program, [...args, process.execPath, PROGRAM], {
      env: { ...process.env, TMPDIR: this.#temporary },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      serialization: 'advanced',
    });
    this.#child.stderr.on('data', (text) => (this.#complaints += text));
    this.#ended = new Promise((resolve) =>
      this.#child.on('close', (_, signal) =>
        resolve({ code: signal === 'SIGKILL' ? 'killed' : 'crashed', message: this.#complaints }),
      ),
    );
    this.#baseline = this.ask('close').then(() => this.#descriptors());
  }

  get alive(): boolean {
    return this.#child.exitCode === null && this.#child.signalCode === null;
  }

  async ready(): Promise<this> {
    await this.#baseline;
    return this;
  }

  async ask(step: 'call' | 'clean' | 'close', job?: object): Promise<Outcome> {
    let timer;
    const answer = new Promise<Outcome>((resolve) => {
      this.#child.once('message', resolve).send([step, job], () => undefined);
      timer = setTimeout(resolve, DEADLINE, { code: 'never settled' });
    });
    return Promise.race([answer, this.#ended]).finally(() => clearTimeout(timer));
  }

  cancel(): void {
    this.#child.send(['cancel'], () => undefined);
  }

  async kill(): Promise<void> {
    this.#child.kill('SIGKILL');
    await this.#ended;
  }

  /** What it holds and did not at its start, and what it has printed, as Node does when it closes a forgotten file. */
  async leaks(): Promise<string[]> {
    const baseline = await this.#baseline;
    const opened = this.alive ? this.#descriptors().filter((target) => !baseline.includes(target)) : [];
    return [...opened, ...readdirSync(this.#temporary), this.#complaints].filter(Boolean);
  }

  async dispose(): Promise<void> {
    await this.kill();
    rmSync(this.#temporary, { recursive: true, force: true });
  }

  #descriptors(): string[] {
    const directory = `/proc/${this.#child.pid}/fd`;
    return readdirSync(directory).flatMap((number) => {
      try {
        const target = readlinkSync(join(directory, number));
        // libuv keeps one in reserve.
        return target === '/dev/null' ? [] : target;
      } catch {
        return [];
      }
    });
  }
}
