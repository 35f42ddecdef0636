import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { unpack } from '#unpack';

export interface Command {
  readonly argv: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

export interface Measurement {
  readonly seconds: number;
  /** Peak resident memory in MiB. */
  readonly rss: number;
}

export function urlfs(...args: string[]): Command {
  return { argv: [process.execPath, 'dist/urlfs/bin.js', ...args] };
}

/** The path of a program from a Debian package, which is unpacked, not installed. */
export async function debianProgram(name: string): Promise<string> {
  const unpacked = join(await unpack([name]), 'usr/bin', name);
  return existsSync(unpacked) ? unpacked : `/usr/bin/${name}`;
}

/** Runs a whole process under GNU time. */
export async function measure(
  { argv, env }: Command,
  { input = [], output }: { input?: Iterable<Buffer>; output?: (chunk: Buffer) => void } = {},
): Promise<Measurement> {
  const time = await debianProgram('time');
  const began = performance.now();
  const child = spawn(time, ['--format=%M', ...argv], {
    env: { PATH: process.env.PATH, HOME: '/dev/null', AWS_EC2_METADATA_DISABLED: 'true', ...env },
  });
  child.stdout.on('data', output ?? (() => undefined));
  const [report] = await Promise.all([
    text(child.stderr),
    once(child, 'close'),
    // A program that fails closes its input, and its own message says more than EPIPE.
    pipeline(input, child.stdin).catch(() => undefined),
  ]);
  if (child.exitCode !== 0) throw new Error(`${argv[0]} failed:\n${report}`);
  return { seconds: (performance.now() - began) / 1000, rss: Number(report.trim().split('\n').at(-1)) / 1024 };
}
