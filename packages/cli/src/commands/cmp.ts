import type { Location } from '@urlfs/core';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { printable } from '../format.js';

const DIFFERENT = 1;
const TROUBLE = 2;

export function cmp(program: Command, context: Context): void {
  program
    .command('cmp')
    .description('compare two files or trees; the status is 0 if they are equal, 1 if not, and 2 on trouble')
    .argument('<first>')
    .argument('<second>')
    .option('-s, --silent', 'print nothing when they differ')
    .action(async (first: string, second: string, { silent }: { silent?: boolean }) => {
      const { files, signal } = context;
      // Like cmp(1), it looks through a link that it is given.
      const resolved = (operand: string): Promise<Location> => files.realpath(operand, { signal });
      try {
        if (await files.contentsEqual(await resolved(first), await resolved(second), { signal })) return;
        if (!silent) await context.print(printable(`${context.nameOf(first)} ${context.nameOf(second)} differ`));
        context.fail(DIFFERENT);
      } catch (error) {
        context.report(error, TROUBLE);
      }
    });
}
