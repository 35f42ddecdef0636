import type { Command } from 'commander';
import type { Context } from '../context.js';
import { transfer } from '../transfer.js';

export function get(program: Command, context: Context): void {
  program
    .command('get')
    .description('download a file')
    .argument('<url>')
    .argument('[destination]', 'a file or a directory', '.')
    .action((url: string, destination: string) => transfer(context, 'copy', [url], destination, { clobber: false }));
}
