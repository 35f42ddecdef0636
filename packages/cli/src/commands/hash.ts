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
    .argument('<locations...>')
    .addOption(new Option('-a, --algorithm <name>').choices(ALGORITHMS).default('sha256'))
    .action((operands: string[], { algorithm }: { algorithm: ChecksumAlgorithm }) =>
      context.each(operands, async (operand) => {
        const digest = await files.checksum(operand, algorithm, { signal });
        const name = context.nameOf(operand);
        // A backslash in front says that the name has escapes.
        await context.print(`${printable(name) === name ? '' : '\\'}${digest}  ${printable(name)}`);
      }),
    );
}
