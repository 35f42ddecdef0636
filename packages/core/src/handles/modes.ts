import type { OpenRequest } from '../backend/open-file.js';

/** As in `node:fs`. */
export type OpenMode = 'r' | 'r+' | 'w' | 'w+' | 'wx' | 'wx+' | 'a' | 'a+' | 'ax' | 'ax+';

export function parseMode(mode: unknown): OpenRequest | undefined {
  if (typeof mode !== 'string' || !/^(r|[wa]x?)\+?$/.test(mode)) return undefined;
  const has = (letters: RegExp): boolean => letters.test(mode);
  return {
    read: has(/[r+]/),
    write: has(/[wa+]/),
    create: has(/[wa]/),
    exclusive: has(/x/),
    truncate: has(/w/),
    append: has(/a/),
  };
}
