import { spawn, type SpawnOptions } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Daemon } from './launcher.js';
import { isListening } from './ports.js';

const START_TIME = 120_000;
/** Kills the program's group when its standard input ends, so that a killed test run leaves no server behind. */
const WATCHED = 'exec 3<&0; (read _ <&3; kill -9 0) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';

export async function startDaemon(
  program: string,
  args: readonly string[],
  options: SpawnOptions,
  port?: number,
): Promise<Daemon> {
  const child = spawn('/bin/sh', ['-c', WATCHED, 'sh', program, ...args], {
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
    if (!ended && child.pid !== undefined) withDescendants(child.pid).forEach(kill);
    await ending;
    for (const stream of child.stdio) stream?.destroy();
  };

  const deadline = Date.now() + START_TIME;
  while (port !== undefined && !(await isListening(port))) {
    await sleep(25);
    if (ended || Date.now() > deadline) {
      const failure = `${program} ${ended ? 'exited' : 'did not listen in time'}`;
      await stop();
      throw new Error(`${failure}:\n${output}`);
    }
  }
  return { stop };
}

function withDescendants(pid: number): number[] {
  try {
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    return [pid, ...children.map(Number).flatMap(withDescendants)];
  } catch {
    return [pid];
  }
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}
