import { type SyncChange, SyncError, type SyncOptions, type SyncSummary } from '@urlfs/core';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { checkLasting } from '../destination.js';
import { byteCount, json, printable } from '../format.js';
import { UsageError } from '../operands.js';
import { type Tuning, tuningOf, withTuning } from '../tuning.js';

interface Flags extends Tuning, Pick<SyncOptions, 'checksum' | 'delete' | 'force' | 'dryRun' | 'include' | 'exclude'> {
  dereference?: boolean;
  verbose?: boolean;
  json?: boolean;
}

const collect = (glob: string, globs: string[] = []): string[] => [...globs, glob];

export function sync(program: Command, context: Context): void {
  const command = program
    .command('sync')
    .description('make a directory a mirror of another')
    .argument('<source>')
    .argument('<destination>')
    .option('-c, --checksum', 'compare files of equal size by their contents, not by their times')
    .option('--include <glob>', 'take only what matches; may be repeated', collect)
    .option('--exclude <glob>', 'neither copy nor delete what matches; may be repeated', collect)
    .option('--delete', 'delete what the source lacks, once everything else has succeeded')
    .option('--force', 'let --delete empty the destination when the source is missing or has no files')
    .option('-n, --dry-run', 'change nothing, and print what would change')
    .option('-L, --dereference', 'copy what links point to instead of the links')
    .option('-v, --verbose', 'print each change')
    .option('--json', 'print the summary, and each change if asked, as one object a line');
  withTuning(command).action((source: string, destination: string, flags: Flags) =>
    run(context, source, destination, flags),
  );
}

async function run(context: Context, source: string, destination: string, flags: Flags): Promise<void> {
  if (source === '-' || destination === '-') throw new UsageError('sync takes two directories, and no standard stream');
  const { files, signal, progress } = context;
  const { checksum, force, dryRun, include, exclude } = flags;
  checkLasting(files.locate(destination));
  const print = (change: SyncChange): void => {
    progress.clear();
    const name = printable(change.path) + (change.type === 'directory' ? '/' : '');
    process.stdout.write(`${flags.json ? json(change) : `${change.action} ${name}`}\n`);
  };
  const options = { checksum, force, dryRun, include, exclude, delete: flags.delete, followLinks: flags.dereference };
  const onChange = flags.verbose || dryRun ? print : undefined;
  const summary = await progress
    .during((onProgress) =>
      files.sync(source, destination, { ...options, ...tuningOf(flags), signal, onChange, onProgress }),
    )
    .catch((error: unknown) => {
      if (!(error instanceof SyncError)) throw error;
      for (const failure of error.summary.failures) context.report(failure.error);
      if (flags.delete && error.summary.deleted === 0)
        context.report(new Error('nothing was deleted, because of the failures'));
      return error.summary;
    });
  await context.print(flags.json ? json(plain(summary)) : describe(summary, dryRun));
}

function plain({ failures, ...counts }: SyncSummary): object {
  return { ...counts, failures: failures.map(({ path, error: { code, message } }) => ({ path, code, message })) };
}

function describe({ copied, bytes, unchanged, deleted, failures }: SyncSummary, dryRun = false): string {
  const counts = `${copied} copied (${byteCount(bytes)}), ${unchanged} unchanged, ${deleted} deleted`;
  return `${counts}${failures.length > 0 ? `, ${failures.length} failed` : ''}${dryRun ? ' (dry run)' : ''}`;
}
