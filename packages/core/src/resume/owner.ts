import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { shortHash } from '../files/digest.js';

/** The run that is writing a partial file. */
export interface Owner {
  /** Equal for processes that see each other's numbers. */
  readonly machine: string;
  readonly pid: number;
  /** When the process started, where the system says. It tells apart two uses of a number. */
  readonly started?: string;
  readonly thread: number;
  readonly run: number;
}

const running = new Set<number>();
let runs = 0;

export function beginRun(): Owner {
  running.add(++runs);
  return { machine: machine(), pid: process.pid, started: stateOf(process.pid)?.started, thread: thread(), run: runs };
}

export function endRun({ run }: Owner): void {
  running.delete(run);
}

/** Gives `undefined` for a run that cannot be seen from here. */
export function isRunning(owner: Owner): boolean | undefined {
  if (owner.machine !== machine()) return undefined;
  const state = stateOf(owner.pid);
  if (state ? state.dead || state.started !== owner.started : !exists(owner.pid)) return false;
  if (owner.pid !== process.pid) return true;
  return owner.thread === thread() ? running.has(owner.run) : undefined;
}

function thread(): number {
  return process.getBuiltinModule('node:worker_threads').threadId;
}

/** A container has process numbers of its own, and may have its host's name. */
function machine(): string {
  return shortHash(
    hostname(),
    orNothing(() => readlinkSync('/proc/self/ns/pid')),
  );
}

function stateOf(pid: number): { dead: boolean; started?: string } | undefined {
  const text = orNothing(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  // The fields follow the program's name, which may hold anything.
  const fields = text?.slice(text.lastIndexOf(')') + 2).split(' ');
  return fields && { dead: fields[0] === 'Z', started: fields[19] };
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function orNothing(read: () => string): string | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
