import type { FileManager } from '@urlfs/core';

/** The registry of symbols is shared with the whole process. */
const PREFIX = 'urlfs.root:';

/** A symbol. The constructor exists in the type alone: it is all from which tsyringe infers what `resolve` gives. */
export type RootToken = symbol & (new () => FileManager);

/** A token for one storage root. Tokens of one name are equal, so a library should put its own name in front. */
export function rootToken(name: string): RootToken {
  return Symbol.for(PREFIX + name) as RootToken;
}

/** For messages. */
export function nameOfSymbol({ description }: symbol): string | undefined {
  return description?.startsWith(PREFIX) ? description.slice(PREFIX.length) : description;
}
