import type { Store } from '@urlfs/core';
import type { Outlined } from '@urlfs/core/internal';
import { setAttributes } from './attributes.js';
import { classify } from './errors.js';
import { traitsOf } from './features.js';
import { lstat, readlink } from './links.js';
import { listDirectory } from './lister.js';
import { makeDirectory } from './mkdir.js';
import type { Settings } from './options.js';
import { type FtpOutline, outlineOf } from './outline.js';
import { openReader } from './reader.js';
import { deleteFile, removeDirectory } from './remove.js';
import { rename } from './rename.js';
import { Sessions } from './sessions.js';
import { stat } from './stat.js';
import { openWriter, resumeWriter } from './writer.js';

export function ftpStore(settings: Settings): Store {
  const sessions = new Sessions(settings);
  const store: Outlined<FtpOutline> = {
    traits: outlineOf(settings).traits,
    stat: (path, call) => sessions.use([path], call, stat),
    lstat: (path, call) => sessions.use([path], call, lstat),
    readlink: (path, call) => sessions.use([path], call, readlink),
    read: (path, range, call) => openReader(sessions, path, range, call),
    list: (path, call) => listDirectory(sessions, path, call),
    write: (path, request, call) => openWriter(sessions, 'STOR', path, request, call),
    resume: (path, { offset }, request, call) => resumeWriter(sessions, path, offset, request, call),
    append: (path, request, call) => openWriter(sessions, 'APPE', path, request, call),
    rename: (from, to, options, call) =>
      sessions.use([from, to], call, (session, ...paths) => rename(session, ...paths, options)),
    delete: (path, call) => sessions.use([path], call, deleteFile),
    mkdir: (path, { mode }, call) => sessions.use([path], call, (session, wire) => makeDirectory(session, wire, mode)),
    rmdir: (path, call) => sessions.use([path], call, removeDirectory),
    setAttributes: (path, attributes, call) =>
      sessions.use([path], call, (session, wire) => setAttributes(session, wire, attributes)),
    async negotiate(path, call) {
      return { ...store, traits: { ...store.traits, ...traitsOf(await sessions.features(path, call)) } };
    },
    classify,
    close: async () => sessions.close(),
  };
  return store;
}
