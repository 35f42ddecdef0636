import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Location, Progress } from '@urlfs/core';
import type { URLDownloadDelegate } from '@urlfs/url-handle';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { checkLasting } from '../destination.js';
import { oneLine } from '../format.js';
import { UsageError } from '../operands.js';
import { printFile } from './cat.js';

interface Flags {
  resume?: boolean;
  decode?: boolean;
  force?: boolean;
}

export function get(program: Command, context: Context): void {
  program
    .command('get')
    .description('download a file, and print where it went')
    .argument('<url>')
    .argument('[destination]', 'a file, a directory, or - for standard output', '.')
    .option('-c, --resume', 'keep what has arrived if this is cut short, and go on from what was kept')
    .option('-d, --decode', 'decode gzip, MacBinary and BinHex')
    .option('-f, --force', 'replace an existing file instead of adding a number to the name')
    .action((url: string, destination: string, flags: Flags) => download(context, url, destination, flags));
}

async function download(
  context: Context,
  url: string,
  operand: string,
  { resume, decode, force }: Flags,
): Promise<void> {
  if (operand === '-' && (resume || decode)) throw new UsageError('--resume and --decode need a file to write to');
  if (operand === '-') return printFile(context, url);
  const { URLDownload } = await import('@urlfs/url-handle');
  const { files, signal } = context;
  const destination = files.locate(operand);
  checkLasting(destination);
  const options = { files, signal, destination, decode, allowOverwrite: force, deletesFileUponFailure: !resume };
  const { location } = await context.progress.during((onProgress) => {
    const delegate: URLDownloadDelegate = {
      ...reporting(onProgress),
      didCreateDestination(_, { resumeData }) {
        if (resume && !resumeData)
          process.stderr.write(
            'urlfs: cannot resume from this server, to this store or while decoding gzip, so nothing is kept if the download breaks\n',
          );
      },
    };
    return new URLDownload(url, { ...options, delegate }).result;
  });
  await context.print(oneLine(shown(location)));
}

function reporting(onProgress: ((progress: Progress) => void) | undefined): URLDownloadDelegate {
  let bytes = 0;
  let totalBytes: number | undefined;
  return {
    didReceiveResponse: ({ size }) => ([bytes, totalBytes] = [0, size]),
    willResume: (offset) => (bytes = offset),
    didReceiveData: (length) => onProgress?.({ bytes: (bytes += length), totalBytes, files: 0, totalFiles: 1 }),
  };
}

/** A local file by its path, which is relative if the file is below the working directory. */
function shown({ url }: Location): string {
  if (!url.startsWith('file:')) return url;
  const path = fileURLToPath(url);
  const below = relative('.', path);
  return below.startsWith('..') || isAbsolute(below) ? path : below;
}
