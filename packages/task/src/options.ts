import { FileHandle, Location, StorageError, type WriteOptions } from '@urlfs/core';

/** The shape of a `Pipe`. */
export interface PipeEnds {
  readonly reader: FileHandle;
  readonly writer: FileHandle;
}

/** A location, with options of `FileManager.write`. */
export interface Destination extends Omit<WriteOptions, 'signal'> {
  readonly location: Location;
}

/** The task closes the end of a pipe that it uses. It never closes a handle. */
export type TaskInput = PipeEnds | FileHandle | Location;

/** A handle or a pipe gets whatever the program writes. A location is replaced only if the program succeeds. */
export type TaskOutput = PipeEnds | FileHandle | Location | Destination;

export type Environment = Readonly<Record<string, string | undefined>>;

/** The environment, the directory and the streams are this process's own unless they are given. */
export interface TaskOptions {
  /** The whole environment. To add to the inherited one, spread `process.env`. */
  environment?: Environment | undefined;
  /** A local path. */
  currentDirectory?: string | undefined;
  standardInput?: TaskInput | undefined;
  standardOutput?: TaskOutput | undefined;
  standardError?: TaskOutput | undefined;
  /** Stops the program, discards its output to locations, and fails the task with `ABORT_ERR`. */
  signal?: AbortSignal | undefined;
  /** The milliseconds between SIGTERM and SIGKILL when the task has to stop its program. The default is 5,000. */
  killAfter?: number | undefined;
  /** False lets the program use the terminal and hear Ctrl-C, but then signals do not reach its subprocesses. */
  newProcessGroup?: boolean | undefined;
}

export interface Settings extends TaskOptions {
  launchPath: string;
  arguments: readonly string[];
}

type Rule = readonly [accepts: (value: unknown) => boolean, expected: string];

const LONGEST_TIMER = 2 ** 31 - 1;
const FOR_A_PATH = 'for a path or URL, use files.locate(path)';
const OUTPUT: Rule = [
  (value) => isStream(value, 'writable') || fieldsOf(value).location instanceof Location,
  `a Pipe, a writable FileHandle, a Location or { location, ...writeOptions }; ${FOR_A_PATH}`,
];

const RULES: Record<keyof Settings, Rule> = {
  launchPath: [isName, 'the name or the local path of a program'],
  arguments: [(value) => Array.isArray(value) && Array.from(value).every(isText), 'an array of strings without NUL'],
  environment: [isEnvironment, 'an object of strings without NUL, whose names hold no "="'],
  currentDirectory: [isName, 'a local path'],
  standardInput: [(value) => isStream(value, 'readable'), `a Pipe, a readable FileHandle or a Location; ${FOR_A_PATH}`],
  standardOutput: OUTPUT,
  standardError: OUTPUT,
  signal: [(value) => value instanceof AbortSignal, 'an AbortSignal'],
  killAfter: [
    (value) => typeof value === 'number' && value >= 0 && value <= LONGEST_TIMER,
    `a number of milliseconds from 0 to ${LONGEST_TIMER}`,
  ],
  newProcessGroup: [(value) => typeof value === 'boolean', 'true or false'],
};

const REQUIRED = ['launchPath', 'arguments'];
const OPTIONS = Object.keys(RULES).filter((name) => !REQUIRED.includes(name));

export function settingsOf(launchPath: string, args: readonly string[], options: TaskOptions): Settings {
  if (typeof options !== 'object' || options === null) throw invalid('the options must be an object');
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown !== undefined) throw invalid(`there is no option ${unknown}; the options are ${OPTIONS.join(', ')}`);
  return checked({ ...options, launchPath, arguments: args });
}

/** Gives a copy that its giver cannot change. No error shows a value, since arguments and variables hold passwords. */
export function checked(settings: Settings): Settings {
  for (const [name, [accepts, expected]] of Object.entries(RULES)) {
    const value = settings[name as keyof Settings];
    if (value === undefined && !REQUIRED.includes(name)) continue;
    if (!accepts(value)) throw invalid(`${name} must be ${expected}`);
  }
  return {
    ...settings,
    arguments: Object.freeze([...settings.arguments]),
    environment: settings.environment && Object.freeze({ ...settings.environment }),
  };
}

export function isPipe(value: unknown): value is PipeEnds {
  const { reader, writer } = fieldsOf(value);
  return reader instanceof FileHandle && writer instanceof FileHandle;
}

function isStream(value: unknown, need: 'readable' | 'writable'): boolean {
  return value instanceof FileHandle ? value[need] : value instanceof Location || isPipe(value);
}

function isEnvironment(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value) return false;
  // Windows has variables of its own whose names begin with "=".
  return Object.entries(value).every(
    ([name, text]) => isName(name) && !name.includes('=', 1) && (text === undefined || isText(text)),
  );
}

function isText(value: unknown): boolean {
  return typeof value === 'string' && !value.includes('\0');
}

function isName(value: unknown): boolean {
  return isText(value) && value !== '';
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return Object(value) as Record<string, unknown>;
}

function invalid(reason: string): StorageError {
  return new StorageError('EINVAL', reason, { operation: 'Task' });
}
