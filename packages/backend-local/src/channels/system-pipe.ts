import { once } from 'node:events';
import { closeSync, constants, openSync } from 'node:fs';
import { statsOf } from './stats.js';
import { ignore } from './streams.js';

/** Holds the reading end of a pipe as descriptor 4, says which process does, and waits for its input to end. */
const SCRIPT = 'exec 3<&0; : | { exec 4<&0 <&3; read -r pid rest </proc/self/stat && echo "$pid" && read -r rest; }';

/**
 * The reading and the writing descriptor of a true pipe, or `undefined` where none can be had. Node cannot call pipe(2),
 * but on Linux it can open the pipe of another process, so a shell makes one. A named pipe would not do: a child that
 * opens /dev/stdin after the writer has finished would wait for ever.
 */
export async function systemPipe(): Promise<[number, number] | undefined> {
  if (process.platform !== 'linux') return undefined;
  const ends: number[] = [];
  try {
    await whileShellHoldsPipe((path) => {
      for (const access of [constants.O_RDONLY, constants.O_WRONLY]) ends.push(openSync(path, access));
    });
    const [reading, writing] = ends;
    if (reading !== undefined && writing !== undefined && statsOf(reading).isFIFO()) return [reading, writing];
  } catch {
    // There is no shell, or /proc is closed to us.
  }
  for (const end of ends) closeSync(end);
  return undefined;
}

async function whileShellHoldsPipe(use: (path: string) => void): Promise<void> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const shell = spawn('/bin/sh', ['-c', SCRIPT], { env: {}, stdio: ['pipe', 'pipe', 'ignore'] });
  await once(shell, 'spawn');
  const ended = once(shell, 'close');
  try {
    const [line] = (await Promise.race([once(shell.stdout, 'data'), ended])) as unknown[];
    if (Buffer.isBuffer(line)) use(`/proc/${parseInt(line.toString())}/fd/4`);
  } finally {
    shell.stdin.on('error', ignore).destroy();
    await ended;
  }
}
