import type { FileManager } from '@urlfs/core';

/** A symbol. The constructor exists in the type alone: it is all from which tsyringe infers what `resolve` gives. */
export type RootToken = symbol & (new () => FileManager);

/** A token for one storage root. The name is for messages: two tokens of one name are still two tokens. */
export function rootToken(name: string): RootToken {
  return Symbol(name) as RootToken;
}
