import { access, constants, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { type ErrorCode, StorageError } from '@urlfs/core';
import type { Settings } from './options.js';
import type { Exit } from './program.js';

type Diagnosis = readonly [code: ErrorCode, reason?: string];

const KNOWN: Record<string, Diagnosis> = {
  EACCES: ['EACCES', 'the program may not be executed; check that it is a file, and its permissions'],
  E2BIG: ['EINVAL', 'the arguments and the environment are too long; pass the data as standard input'],
  ENOTDIR: ['ENOTDIR'],
  ENAMETOOLONG: ['ENAMETOOLONG'],
  ELOOP: ['ELOOP'],
};
const BRIEFLY_EXHAUSTED = ['EAGAIN', 'EMFILE', 'ENFILE', 'ENOMEM', 'ETXTBSY'];

/** Node's error is not kept as the cause, since it lists the arguments. */
export async function launchError(error: unknown, settings: Settings): Promise<StorageError> {
  const system = codeOf(error);
  const [code, reason]: Diagnosis = (await diagnoseDirectory(settings)) ??
    (system === 'ENOENT' ? await diagnoseMissing(settings) : KNOWN[system]) ?? [
      'EIO',
      `the program could not be started (${system})`,
    ];
  const retryable = BRIEFLY_EXHAUSTED.includes(system);
  return new StorageError(code, reason, { operation: 'launch', url: settings.launchPath, retryable });
}

export function describeExit({ status, signal }: Exit): string {
  return signal ? `was ended by ${signal}` : `exited with status ${status}`;
}

/** The system gives the same errors for the directory as for the program. */
async function diagnoseDirectory({ currentDirectory: path }: Settings): Promise<Diagnosis | undefined> {
  if (path === undefined) return undefined;
  try {
    if (!(await stat(path)).isDirectory()) return ['ENOTDIR', `currentDirectory ${path} is not a directory`];
    await access(path, constants.X_OK);
    return undefined;
  } catch (error) {
    return codeOf(error) === 'EACCES'
      ? ['EACCES', `currentDirectory ${path} may not be entered`]
      : ['ENOENT', `currentDirectory ${path} does not exist`];
  }
}

async function diagnoseMissing({ launchPath, currentDirectory = '.' }: Settings): Promise<Diagnosis> {
  const hint = /\s/.test(launchPath) ? '; no shell is used, so give the arguments apart from its name' : '';
  if (basename(launchPath) === launchPath) {
    return ['ENOENT', `there is no such program in PATH${hint || '; install it, or give its path'}`];
  }
  const found = await stat(resolve(currentDirectory, launchPath)).catch(() => undefined);
  return ['ENOENT', found ? 'its interpreter is missing; check its #! line' : `there is no such program${hint}`];
}

function codeOf(error: unknown): string {
  return String((error as NodeJS.ErrnoException).code);
}
