import { readFile } from 'node:fs/promises';

process.stdout.write(await readFile(process.argv[2] ?? ''));
