import type { FileManager, FileManagerOptions } from '@urlfs/core';
import { Command, CommanderError } from 'commander';
import { cat } from './commands/cat.js';
import { clean } from './commands/clean.js';
import { cmp } from './commands/cmp.js';
import { cp } from './commands/cp.js';
import { doctor } from './commands/doctor.js';
import { du } from './commands/du.js';
import { find } from './commands/find.js';
import { get } from './commands/get.js';
import { hash } from './commands/hash.js';
import { ls } from './commands/ls.js';
import { mkdir } from './commands/mkdir.js';
import { mv } from './commands/mv.js';
import { rm } from './commands/rm.js';
import { stat } from './commands/stat.js';
import { sync } from './commands/sync.js';
import { optimiseOnlyHotCode } from './compiler.js';
import { Context } from './context.js';
import { oneLine } from './format.js';
import { checkOperand, UsageError } from './operands.js';
import { version } from './version.js';

const COMMANDS = [ls, cat, cp, get, mv, sync, rm, mkdir, stat, hash, cmp, du, find, clean, doctor];
const EPILOGUE = `
Schemes: file, mem, s3, sftp, ftp, ftps, ftpes, http, https

Examples:
  urlfs cp -r site 's3://bucket/www?region=eu-west-1'
  urlfs doctor 'sftp://me@example.com/~/backups' --write`;
const USAGE_STATUS = 2;
const SIGNAL_STATUS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;
const BROKEN_PIPE_STATUS = 141;
const LINGER_TIME = 1_000;

/**
 * Runs the `urlfs` command on this process's standard streams, and gives its exit status.
 * `createFileManager` is to pass its options on to the manager, since they carry flags such as `--timeout`.
 */
export async function main(
  args: readonly string[],
  createFileManager: (options?: FileManagerOptions) => FileManager,
): Promise<number> {
  optimiseOnlyHotCode();
  await using files = createFileManager();
  const context = new Context(files, createFileManager);
  const stopHandling = handleInterruptions(context);
  try {
    await programFor(context).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : USAGE_STATUS;
    context.report(error);
    if (error instanceof UsageError) return USAGE_STATUS;
  } finally {
    stopHandling();
  }
  return context.status;
}

function programFor(context: Context): Command {
  const program = new Command('urlfs')
    .description('Works on files wherever they are. A location is a local path or a URL, such as s3://bucket/key.')
    .addHelpText('after', EPILOGUE)
    .exitOverride()
    .enablePositionalOptions()
    .option('-V, --version', 'print the version')
    .on('option:version', () => {
      process.stdout.write(`${version()}\n`);
      throw new CommanderError(0, 'commander.version', 'the version is printed');
    })
    .hook('preAction', (_, command) => {
      // For the doctor, a mistyped URL is a finding.
      if (command.name() !== 'doctor') command.args.forEach(checkOperand);
    })
    // An unknown argument is echoed, and may be a URL with a password in it.
    .configureOutput({
      outputError: (text, write) => write(`urlfs: ${oneLine(text.replace(/^error: |(?<=:\/).*(?=')/gs, ''))}\n`),
    });
  for (const define of COMMANDS) define(program, context);
  return program;
}

/** The first signal cancels, which cleans up. The second ends the process at once. */
function handleInterruptions(context: Context): () => void {
  let received: NodeJS.Signals | undefined;
  const onSignal = (name: keyof typeof SIGNAL_STATUS): void => {
    if (received) process.removeAllListeners(name).kill(process.pid, name);
    context.interrupt(SIGNAL_STATUS[name]);
    received = name;
  };
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') context.report(new Error(`cannot write to standard output: ${error.message}`));
    context.interrupt(error.code === 'EPIPE' ? BROKEN_PIPE_STATUS : 1);
  });
  const names = Object.keys(SIGNAL_STATUS);
  for (const name of names) process.on(name, onSignal);
  return () => {
    names.forEach((name) => process.off(name, onSignal));
    // A thread that is stuck in the system, as in opening a pipe, would keep even process.exit() waiting.
    if (received) setTimeout(() => process.kill(process.pid, received), LINGER_TIME).unref();
  };
}
