import type { ChecksumAlgorithm } from '@urlfs/core';
import { ALGORITHMS, digestOf } from '@urlfs/core/internal';
import { type Command, Option } from 'commander';
import type { Context } from '../context.js';
import { printable } from '../format.js';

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
          ? digestOf(algorithm, context.input)
          : files.checksum(operand, algorithm, { signal }));
        const name = context.nameOf(operand);
        // A backslash in front says that the name has escapes.
        await context.print(`${printable(name) === name ? '' : '\\'}${digest}  ${printable(name)}`);
      }),
    );
}
