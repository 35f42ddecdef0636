import { spawn, type SpawnOptions } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Daemon } from './launcher.js';
import { isListening } from './ports.js';

const START_TIME = 120_000;
/** Kills the program's group when its standard input ends, so that a killed test run leaves no server behind. */
const WATCHED = 'exec 3<&0; (read _ <&3; kill -9 0) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';

export function startDaemon(command: readonly string[], options: SpawnOptions, port?: number): Promise<Daemon> {
  return restartable(async (again) => {
    // A process counts as dead while its other threads still hold the port.
    while (again && port !== undefined && (await isListening(port))) await sleep(5);
    return spawnWatched(command, options, port);
  });
}

/** `start` starts a program, and gives the function that kills it. */
export async function restartable(start: (again: boolean) => Promise<() => Promise<void>>): Promise<Daemon> {
  let kill: (() => Promise<void>) | undefined = await start(false);
  const stop = async (): Promise<void> => {
    await kill?.();
    kill = undefined;
  };
  let latest: Promise<unknown> = Promise.resolve();
  // In turn, so that a restart that is under way cannot outlive a stop.
  const inTurn = (step: () => Promise<void>) => (): Promise<void> => (latest = latest.then(step, step));
  return {
    stop: inTurn(stop),
    restart: inTurn(async () => {
      await stop();
      kill = await start(true);
    }),
  };
}

/** Gives the function that kills the program. */
async function spawnWatched(
  command: readonly string[],
  options: SpawnOptions,
  port?: number,
): Promise<() => Promise<void>> {
  const child = spawn('/bin/sh', ['-c', WATCHED, 'sh', ...command], {
    ...options,
    detached: true,
    stdio: 'pipe',
  });
  let output = '';
  let ended = false;
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output = `${output}${chunk}`.slice(-4000)));
  const ending = new Promise((resolve) =>
    child.on('exit', resolve).on('error', (error) => resolve((output += error.message))),
  );
  void ending.then(() => (ended = true));

  const stop = async (): Promise<void> => {
    // Servers move each session into a group of its own, where the watcher would not reach it.
    const family = !ended && child.pid !== undefined ? freeze(child.pid) : [];
    for (const pid of family) signal(pid, 'SIGKILL');
    await ending;
    // A worker that is still dying holds the port.
    while (family.some(isRunning)) await sleep(5);
    for (const stream of child.stdio) stream?.destroy();
  };

  const deadline = Date.now() + START_TIME;
  while (port !== undefined && !(await isListening(port))) {
    await sleep(25);
    if (ended || Date.now() > deadline) {
      const failure = `${command.join(' ')} ${ended ? 'exited' : 'did not listen in time'}`;
      await stop();
      throw new Error(`${failure}:\n${output}`);
    }
  }
  return stop;
}

/** Stops a process and its descendants, so that none forks unseen, and gives their IDs. */
function freeze(pid: number): number[] {
  signal(pid, 'SIGSTOP');
  return [pid, ...processFile(pid, `task/${pid}/children`).split(' ').filter(Boolean).map(Number).flatMap(freeze)];
}

function isRunning(pid: number): boolean {
  return /^State:\s+[^\sZX]/m.test(processFile(pid, 'status'));
}

function processFile(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch {
    // It has ended by itself.
  }
}
