import { type Command, Option } from 'commander';

/** Accepts flags that a namesake needs for what always happens here, such as `mkdir -p`. */
export function acceptHabits(command: Command, ...flags: string[]): Command {
  return flags.reduce((accepting, flag) => accepting.addOption(new Option(flag).hideHelp()), command);
}
