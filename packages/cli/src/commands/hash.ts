import type { ChecksumAlgorithm } from '@urlfs/core';
import { type Command, Option } from 'commander';
import type { Context } from '../context.js';
import { printable } from '../format.js';

const ALGORITHMS: readonly ChecksumAlgorithm[] = ['md5', 'sha1', 'sha256', 'sha512', 'crc32'];

export function hash(program: Command, context: Context): void {
  const { files, signal } = context;
  program
    .command('hash')
    .description('print checksums, in the form of sha256sum')
    .argument('<locations...>', 'the files, or - for standard input')
    .addOption(new Option('-a, --algorithm <name>').choices(ALGORITHMS).default('sha256'))
    .action((operands: string[], { algorithm }: { algorithm: ChecksumAlgorithm }) =>
      context.each(operands, async (operand) => {
        const digest = await (operand === '-'
          ? digestOfInput(context, algorithm)
          : files.checksum(operand, algorithm, { signal }));
        const name = context.nameOf(operand);
        // A backslash in front says that the name has escapes.
        await context.print(`${printable(name) === name ? '' : '\\'}${digest}  ${printable(name)}`);
      }),
    );
}

async function digestOfInput({ input }: Context, algorithm: ChecksumAlgorithm): Promise<string> {
  if (algorithm === 'crc32') {
    const { crc32 } = await import('node:zlib');
    let value = 0;
    for await (const chunk of input) value = crc32(chunk as Buffer, value);
    return value.toString(16).padStart(8, '0');
  }
  const digest = (await import('node:crypto')).createHash(algorithm);
  for await (const chunk of input) digest.update(chunk as Buffer);
  return digest.digest('hex');
}
