import * as fs from 'node:fs/promises';
import type { Backend, Store } from '@urlfs/core';
import { classify } from './errors.js';
import { flushEntry } from './flush.js';
import { infoIfThere } from './info.js';
import { listDirectory } from './lister.js';
import { exactText, pathRules } from './paths.js';
import { openReader } from './reader.js';
import { renameEntry } from './rename.js';
import { openWriter } from './writer.js';

/** Serves `file:` URLs and plain paths. */
export function localBackend(): Backend {
  return { schemes: ['file'], open: ({ host }) => localStore(process.platform, host) };
}

function localStore(platform: NodeJS.Platform, host: string): Store {
  const paths = pathRules(platform, host);
  const native = (path: string): string => paths.toNative(path);
  return {
    traits: {
      renameReplaces: true,
      createOnly: 'guaranteed',
      ifMatch: 'best-effort',
      modes: platform !== 'win32',
      settableTimes: true,
      durable: true,
      timePrecision: 1,
      concurrency: 16,
      local: true,
    },
    stat: (path) => infoIfThere(fs.stat(native(path), { bigint: true })),
    lstat: (path) => infoIfThere(fs.lstat(native(path), { bigint: true })),
    read: (path, range) => openReader(native(path), range),
    list: (path) => listDirectory(native(path)),
    write: (path, request) => openWriter(native(path), 'w', request),
    append: (path, request) => openWriter(native(path), 'a', request),
    rename: (from, to, { replace }) => renameEntry(native(from), native(to), replace, platform),
    delete: (path) => fs.unlink(native(path)),
    mkdir: (path, { mode }) => fs.mkdir(native(path), mode),
    rmdir: (path) => fs.rmdir(native(path)),
    async setAttributes(path, { mode, modified }) {
      if (modified) await fs.utimes(native(path), new Date(), modified);
      if (mode !== undefined) await fs.chmod(native(path), mode);
    },
    flush: (path) => flushEntry(native(path)),
    readlink: async (path) => paths.fromNative(await fs.readlink(native(path), 'buffer').then(exactText)),
    realpath: async (path) => paths.fromNative(await fs.realpath(native(path), 'buffer').then(exactText)),
    symlink: (text, path) => fs.symlink(paths.linkToNative(text), native(path)),
    classify: (error) => classify(error, platform),
  };
}
