import { EventEmitter } from 'node:events';
import { type ErrorCode, StorageError } from '@urlfs/core';
import { describeExit } from './errors.js';
import { Execution, type Termination } from './execution.js';
import type { Environment, Settings, TaskInput, TaskOptions, TaskOutput } from './options.js';
import { checked, settingsOf } from './options.js';
import type { Exit } from './program.js';

export interface TaskEvents {
  /** The program has started. */
  launch: [processIdentifier: number];
  /** The last event, which comes exactly once after `launch()` was called, however the task ends. */
  termination: [termination: Termination];
}

/** One run of a program, whose standard streams may be pipes, handles or locations. No shell takes part. */
export class Task extends EventEmitter<TaskEvents> implements AsyncDisposable {
  #settings: Settings;
  #execution: Execution | undefined;
  #termination: Termination | undefined;
  #suspensions = 0;

  constructor(launchPath: string, args: readonly string[] = [], options: TaskOptions = {}) {
    super();
    this.#settings = settingsOf(launchPath, args, options);
  }

  /** A name is looked up in `PATH`. A relative path starts at `currentDirectory`. */
  get launchPath(): string {
    return this.#settings.launchPath;
  }

  set launchPath(launchPath: string) {
    this.#change({ launchPath });
  }

  get arguments(): readonly string[] {
    return this.#settings.arguments;
  }

  set arguments(args: readonly string[]) {
    this.#change({ arguments: args });
  }

  get environment(): Environment | undefined {
    return this.#settings.environment;
  }

  set environment(environment: Environment | undefined) {
    this.#change({ environment });
  }

  get currentDirectory(): string | undefined {
    return this.#settings.currentDirectory;
  }

  set currentDirectory(currentDirectory: string | undefined) {
    this.#change({ currentDirectory });
  }

  get standardInput(): TaskInput | undefined {
    return this.#settings.standardInput;
  }

  set standardInput(standardInput: TaskInput | undefined) {
    this.#change({ standardInput });
  }

  get standardOutput(): TaskOutput | undefined {
    return this.#settings.standardOutput;
  }

  set standardOutput(standardOutput: TaskOutput | undefined) {
    this.#change({ standardOutput });
  }

  get standardError(): TaskOutput | undefined {
    return this.#settings.standardError;
  }

  set standardError(standardError: TaskOutput | undefined) {
    this.#change({ standardError });
  }

  /** From the call of `launch()` until the program has exited and its output is committed or discarded. */
  get isRunning(): boolean {
    return this.#execution !== undefined && this.#termination === undefined;
  }

  /** There from the start of the program on. */
  get processIdentifier(): number | undefined {
    return this.#execution?.program?.pid;
  }

  /** The exit status, or 128 plus the number of the signal. It throws until the task has ended, and if it failed. */
  get terminationStatus(): number {
    return this.#exit('terminationStatus').status;
  }

  /** The signal that ended the program, if one did. It throws when `terminationStatus` does. */
  get terminationSignal(): NodeJS.Signals | undefined {
    return this.#exit('terminationSignal').signal;
  }

  /** Resolves when the program has started. */
  async launch(): Promise<void> {
    if (this.#execution) throw this.#error('EINVAL', 'launch', 'a task runs only once; make a new one');
    const { started, ended } = (this.#execution = new Execution(this.#settings));
    // Listeners get microtasks of their own, so that one which throws is an uncaught exception and derails nothing.
    void started.then((program) => {
      if (this.#suspensions > 0) program.send('SIGSTOP');
      queueMicrotask(() => this.emit('launch', program.pid));
    });
    void ended.then((termination) => {
      this.#termination = termination;
      queueMicrotask(() => this.emit('termination', termination));
    });
    const first = await Promise.race([started, ended]);
    if ('error' in first && first.error) throw first.error;
  }

  /** Waits until the task has ended, and gives the status, whatever it is. It rejects if the task itself failed. */
  async waitUntilExit(): Promise<number> {
    // An extra turn lets the event come first.
    await this.#launched('waitUntilExit').ended.then();
    return this.terminationStatus;
  }

  /** Launches and waits. Any status but 0 is `EIO`. */
  async run(): Promise<void> {
    await this.launch();
    if ((await this.waitUntilExit()) === 0) return;
    throw this.#error('EIO', 'run', `the program ${describeExit(this.#exit('run'))}`);
  }

  /** Sends SIGINT to the program and its subprocesses. */
  interrupt(): void {
    this.#askToEnd('interrupt', 'SIGINT');
  }

  /** Sends SIGTERM to the program and its subprocesses. */
  terminate(): void {
    this.#askToEnd('terminate', 'SIGTERM');
  }

  /** Pauses the program and its subprocesses until `resume()` has been called as often. False if it has exited. */
  suspend(): boolean {
    this.#launched('suspend');
    if (process.platform === 'win32') throw this.#error('ENOTSUP', 'suspend', 'Windows cannot suspend a program');
    if (!this.#send('SIGSTOP')) return false;
    this.#suspensions++;
    return true;
  }

  /** Takes back one `suspend()`. False if there is none to take back. */
  resume(): boolean {
    this.#launched('resume');
    return this.#suspensions > 0 && this.#send(--this.#suspensions === 0 ? 'SIGCONT' : 'SIGSTOP');
  }

  /** Cancels a task that is still running, as its signal would, and waits until it has ended. */
  async [Symbol.asyncDispose](): Promise<void> {
    this.#execution?.cancel('the task was disposed of while it was running');
    await this.#execution?.ended.then();
  }

  #askToEnd(operation: string, signal: NodeJS.Signals): void {
    const execution = this.#launched(operation);
    if (!execution.program) return execution.cancel(`${operation}() was called before the program had started`);
    this.#send(signal);
    // A suspended program would not act on the signal.
    if (this.#suspensions > 0) this.#send('SIGCONT');
    this.#suspensions = 0;
  }

  /** A program that is yet to start counts as reached, since it is suspended when it does. */
  #send(signal: NodeJS.Signals): boolean {
    const program = this.#execution?.program;
    return program ? !program.hasExited && program.send(signal) : this.isRunning;
  }

  #change(changes: Partial<Settings>): void {
    if (this.#execution) throw this.#error('EINVAL', 'Task', 'a task cannot be changed after its launch');
    this.#settings = checked({ ...this.#settings, ...changes });
  }

  #launched(operation: string): Execution {
    if (!this.#execution) throw this.#error('EINVAL', operation, 'the task has not been launched; call launch() first');
    return this.#execution;
  }

  #exit(operation: string): Exit {
    this.#launched(operation);
    if (!this.#termination) throw this.#error('EINVAL', operation, 'the task is still running; await waitUntilExit()');
    if (this.#termination.error) throw this.#termination.error;
    return this.#termination;
  }

  #error(code: ErrorCode, operation: string, reason: string): StorageError {
    return new StorageError(code, reason, { operation, url: this.launchPath });
  }
}
