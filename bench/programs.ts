import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { unpack } from '#unpack';

export interface Command {
  readonly argv: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly input?: Iterable<Buffer | string>;
}

export interface Measurement {
  readonly seconds: number;
  /** Peak resident memory in MiB. */
  readonly rss: number;
}

export interface MeasureOptions {
  output?: (chunk: Buffer) => void;
  /** Seconds after which the program is stopped, with `TooSlow`. */
  limit?: number | undefined;
}

export class TooSlow extends Error {}

/** The status with which `timeout` says that it stopped its program. */
const TIMED_OUT = 124;

/** The path of a program from a Debian package, which is unpacked, not installed. */
export async function debianProgram(name: string): Promise<string> {
  const unpacked = join(await unpack([name]), 'usr/bin', name);
  return existsSync(unpacked) ? unpacked : `/usr/bin/${name}`;
}

/** Runs a whole process under GNU time. */
export async function measure(command: Command, { output, limit }: MeasureOptions = {}): Promise<Measurement> {
  const time = await debianProgram('time');
  const deadline = limit === undefined ? [] : ['timeout', `${limit}`];
  const began = performance.now();
  const { status, errors } = await execute(
    { ...command, argv: [time, '--quiet', '--format=%M', ...deadline, ...command.argv] },
    output,
  );
  const seconds = (performance.now() - began) / 1000;
  if (limit !== undefined && status === TIMED_OUT) throw new TooSlow();
  const lines = errors.trim().split('\n');
  const rss = Number(lines.pop()) / 1024;
  if (status !== 0) throw failure(command.argv, lines.join('\n'));
  return { seconds, rss };
}

/** Runs a program that is not measured, and gives its output. */
export async function run(...argv: string[]): Promise<string> {
  const chunks: Buffer[] = [];
  const { status, errors } = await execute({ argv }, (chunk) => chunks.push(chunk));
  const output = Buffer.concat(chunks).toString();
  if (status !== 0) throw failure(argv, errors + output);
  return output;
}

async function execute(
  { argv: [program = '', ...args], env, input = [] }: Command,
  output: (chunk: Buffer) => void = () => undefined,
): Promise<{ status: number | null; errors: string }> {
  const child = spawn(program, args, {
    env: { PATH: process.env.PATH, HOME: '/dev/null', AWS_EC2_METADATA_DISABLED: 'true', ...env },
  });
  child.stdout.on('data', output);
  const [errors] = await Promise.all([
    text(child.stderr),
    once(child, 'close'),
    // A program that fails closes its input, and its own message says more than EPIPE.
    pipeline(input, child.stdin).catch(() => undefined),
  ]);
  return { status: child.exitCode, errors };
}

function failure([program = '']: readonly string[], report: string): Error {
  return new Error(`${basename(program)} failed:\n${report.slice(0, 2000)}`);
}
