import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { constants } from 'node:os';
import { ignore } from './deferred.js';
import { launchError } from './errors.js';
import type { Settings } from './options.js';
import type { Stdio } from './wires/wire.js';

export interface Exit {
  /** The exit status, or as in a shell 128 plus the number of the signal. */
  readonly status: number;
  /** The signal that ended the program, if one did. */
  readonly signal: NodeJS.Signals | undefined;
}

const KILL_AFTER = 5000;

/** A process that has started, with the subprocesses in its group. */
export class Program {
  readonly pid: number;
  readonly exited: Promise<Exit>;
  /** By descriptor, this side of each stream that was asked for as `'pipe'`. */
  readonly streams: readonly (Socket | undefined)[];
  readonly #child: ChildProcess;
  readonly #grouped: boolean;

  private constructor(child: ChildProcess, grouped: boolean) {
    this.#child = child.on('error', ignore);
    this.#grouped = grouped;
    this.pid = child.pid as number;
    this.exited = new Promise((resolve) =>
      child.once('exit', (code, signal) =>
        resolve({ status: signal ? 128 + constants.signals[signal] : (code as number), signal: signal ?? undefined }),
      ),
    );
    this.streams = child.stdio.map((stream) => (stream as Socket | null)?.on('error', ignore));
    // When the process exits, Node throws away output that nobody listens for, and closes the input, which a
    // subprocess would take for the end of the data.
    for (const output of this.streams.slice(1)) output?.on('readable', ignore);
    child.stdin = null;
  }

  /** Spawns before it first waits, so descriptors need only be open during the call. */
  static async start(settings: Settings, stdio: Stdio[]): Promise<Program> {
    const { launchPath, environment: env, currentDirectory: cwd, newProcessGroup = true } = settings;
    const detached = newProcessGroup && process.platform !== 'win32';
    const { spawn } = process.getBuiltinModule('node:child_process');
    try {
      const child = spawn(launchPath, settings.arguments, { env, cwd, stdio, detached });
      if (child.pid === undefined) await once(child, 'spawn');
      return new Program(child, detached);
    } catch (error) {
      throw await launchError(error, settings);
    }
  }

  get hasExited(): boolean {
    return (this.#child.exitCode ?? this.#child.signalCode) !== null;
  }

  /** Whether any process can still read the input that is being carried to it. Writing no bytes tells. */
  async holdsInput(): Promise<boolean> {
    const [input] = this.streams;
    return !!input?.writable && !(await new Promise((resolve) => input.write('', resolve)));
  }

  /** Gives false if there was no process that could be sent it. */
  send(signal: NodeJS.Signals): boolean {
    if (!this.#grouped) return this.#child.kill(signal);
    // A number is not reused while its group has members. So if a process has it again, the group is a stranger's.
    return !(this.hasExited && kill(this.pid, 0)) && kill(-this.pid, signal);
  }

  /** Asks the group to end, and kills what is left of it once the program has exited or the time is up. */
  async stop(killAfter = KILL_AFTER): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    this.send('SIGTERM');
    if (process.platform !== 'win32') this.send('SIGCONT');
    await Promise.race([this.exited, new Promise((resolve) => (timer = setTimeout(resolve, killAfter)))]);
    clearTimeout(timer);
    // One that runs as another user cannot be killed, and may be waiting for its streams to close.
    if (this.send('SIGKILL')) await this.exited;
  }
}

function kill(target: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(target, signal);
  } catch {
    return false;
  }
}
