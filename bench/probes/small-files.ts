// Usage: node small-files.js <urlfs | node:fs | a peer's module> <read | write> <source> <destination>
// Prints the seconds that the calls took. Loading the library and checking what was read are not among them.
import { readdirSync, readFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inParallel } from '../parallel.js';

interface Directory {
  read(name: string): Promise<Uint8Array>;
  write(name: string, bytes: Buffer): Promise<unknown>;
}

async function openDirectory(library: string, path: string): Promise<Directory> {
  if (library === 'urlfs') return (await import('urlfs')).createFileManager().at(path);
  if (library === 'node:fs')
    return { read: (name) => readFile(join(path, name)), write: (name, bytes) => writeFile(join(path, name), bytes) };
  const peer = (await import(library)) as { openDirectory(path: string): Promise<Directory> };
  return peer.openDirectory(path);
}

const [library = '', action, source = '', destination = ''] = process.argv.slice(2);
const files = readdirSync(source).map((name) => ({ name, bytes: readFileSync(join(source, name)) }));
const directory = await openDirectory(library, action === 'read' ? source : destination);
const read = new Map<string, Uint8Array>();

const began = performance.now();
if (action === 'read') await inParallel(files, async ({ name }) => read.set(name, await directory.read(name)));
else await inParallel(files, ({ name, bytes }) => directory.write(name, bytes));
console.log((performance.now() - began) / 1000);

const wrong = action === 'read' && files.find(({ name, bytes }) => !bytes.equals(read.get(name) ?? Buffer.of()));
if (wrong) throw new Error(`${wrong.name} was read wrongly`);
