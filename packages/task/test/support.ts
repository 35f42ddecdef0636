import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { localBackend, Pipe } from '@urlfs/backend-local';
import { memoryBackend } from '@urlfs/backend-memory';
import { FileHandle, FileManager } from '@urlfs/core';
import { Task } from '@urlfs/task';
import { expect, onTestFinished } from 'vitest';

export const linux = process.platform === 'linux';

export const eventually = (get) => expect.poll(get, { timeout: 60_000 });

export const never = () => new Promise(() => undefined);

export const descriptors = () => readdirSync('/proc/self/fd').length;

/** `files` has file: and mem:. `root` is a memory store whose methods `change` replaces. */
export function stores(change = () => ({})) {
  const open = (endpoint) => {
    const store = memoryBackend().open(endpoint);
    return { ...store, ...change(store) };
  };
  const files = new FileManager({ backends: [localBackend(), memoryBackend(), { schemes: ['odd'], open }] });
  onTestFinished(() => files.close());
  return { files, root: files.at('odd://store/'), plain: files.at('mem://store/') };
}

/** A store whose writers have the methods that `change` gives. */
export const writing = (change) => (store) => ({
  async write(...args) {
    const writer = await store.write(...args);
    return { ...writer, ...change(writer, ...args) };
  },
});

/** A store on which every file has the chunks of `produce`. */
export const reading = (produce) => () => ({
  read: async (_path, _range, call) => ({ info: {}, chunks: produce(call) }),
});

/** Waits as a step of a store does that stops when it is cancelled. */
export const untilCancelled = ({ signal }) =>
  new Promise((_, reject) => (signal.aborted ? reject(signal.reason) : (signal.onabort = () => reject(signal.reason))));

/** A task that does not outlive the test. */
export function task(program, args = [], options = {}) {
  const made = new Task(program, args, options);
  onTestFinished(() => made[Symbol.asyncDispose]());
  return made;
}

export const shell = (script, options = {}) => task('sh', ['-c', script], options);

export async function openPipe() {
  const pipe = await Pipe.open();
  onTestFinished(() => pipe.close());
  return pipe;
}

/** A pipe as on Windows, whose ends have no descriptors. */
export async function barePipe() {
  const { reader, writer } = await openPipe();
  return {
    reader: FileHandle.from({ name: 'pipe', read: () => reader.readAvailable(), close: () => reader.close() }),
    writer: FileHandle.from({ name: 'pipe', write: (bytes) => writer.write(bytes), close: () => writer.abort() }),
  };
}

export const PIPES = [
  ['with descriptors', openPipe],
  ['without descriptors', barePipe],
];

export async function outputOf(made) {
  const pipe = (made.standardOutput = await openPipe());
  const [output] = await Promise.all([pipe.reader.readToEnd(), made.run()]);
  return String(output);
}

async function readLine(handle) {
  let line = '';
  for (let byte = await handle.read(1); byte.length > 0 && byte[0] !== 10; byte = await handle.read(1)) line += byte;
  return line;
}

/** Launches a script, and gives the first line that it writes to standard error. */
export async function launched(script, options = {}) {
  const pipe = await openPipe();
  const made = shell(script, { ...options, standardError: pipe });
  await made.launch();
  return { task: made, line: await readLine(pipe.reader), errors: pipe.reader };
}

/** A process's state on Linux, such as T for stopped and Z for a zombie, or undefined if there is no such process. */
export function stateOf(pid) {
  try {
    return /.*\) (.)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))[1];
  } catch {
    return undefined;
  }
}

/** An orphan may stay a zombie, since not every container has a process that reaps them. */
export const expectDead = (pid) => eventually(() => stateOf(pid) ?? 'Z').toBe('Z');

export const expectReaped = (made) => expect(existsSync(`/proc/${made.processIdentifier}`)).toBe(false);
