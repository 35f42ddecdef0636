import * as fs from 'node:fs/promises';
import type { Store } from '@urlfs/core';
import { fileSystemAttributes, isAllowed, setAttributes } from './attributes.js';
import { classify } from './errors.js';
import { flushEntry } from './flush.js';
import { listDirectory } from './lister.js';
import { openFile } from './open-file.js';
import { exactText, pathRules } from './paths.js';
import { openReader } from './reader.js';
import { renameEntry } from './rename.js';
import { describe } from './stat.js';
import type { System } from './system.js';
import { watchDirectory } from './watcher.js';
import { openWriter, resumeWriter } from './writer.js';

export function localStore(system: System, platform: NodeJS.Platform, host: string): Store {
  const paths = pathRules(platform, host);
  const native = (path: string): string => paths.toNative(path);
  return {
    traits: {
      renameReplaces: true,
      createOnly: 'guaranteed',
      ifMatch: 'best-effort',
      modes: platform !== 'win32',
      settableTimes: true,
      accessTimes: true,
      owners: platform !== 'win32',
      durable: true,
      readsWithoutFollowing: platform !== 'win32',
      timePrecision: 1,
      concurrency: 16,
      local: true,
    },
    stat: (path) => describe(system, native(path), { follow: true }),
    lstat: (path) => describe(system, native(path), { follow: false }),
    read: (path, range) => openReader(system, native(path), range),
    list: (path) => listDirectory(system, native(path)),
    write: (path, request) => openWriter(system, native(path), 'w', request),
    resume: (path, { offset }, request) => resumeWriter(native(path), offset, request),
    append: (path, request) => openWriter(system, native(path), 'a', request),
    open: (path, request) => openFile(native(path), request),
    rename: (from, to, options) => renameEntry(native(from), native(to), { ...options, platform, system }),
    delete: async (path) => system.call('unlink', native(path)),
    mkdir: (path, { mode }) => fs.mkdir(native(path), mode),
    rmdir: (path) => fs.rmdir(native(path)),
    setAttributes: (path, attributes) => setAttributes(native(path), attributes),
    access: (path, kind) => isAllowed(native(path), kind),
    fileSystemAttributes: (path) => fileSystemAttributes(native(path)),
    flush: (path) => flushEntry(native(path)),
    readlink: async (path) => paths.fromNative(await fs.readlink(native(path), 'buffer').then(exactText)),
    realpath: async (path) => paths.fromNative(await fs.realpath(native(path), 'buffer').then(exactText)),
    symlink: (text, path) => fs.symlink(paths.linkToNative(text), native(path)),
    link: (existing, path) => fs.link(native(existing), native(path)),
    watch: async (path, hint) => watchDirectory(native(path), hint),
    classify: (error) => classify(error, platform),
  };
}
