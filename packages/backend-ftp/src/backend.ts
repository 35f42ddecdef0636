import type { Backend, Store } from '@urlfs/core';
import { setAttributes } from './attributes.js';
import { deleteFile, makeDirectory, removeDirectory, rename } from './changes.js';
import { classify } from './errors.js';
import { traitsOf } from './features.js';
import { lstat, readlink } from './links.js';
import { listDirectory } from './lister.js';
import { type FtpOptions, optionsOf, SETTINGS } from './options.js';
import { openReader } from './reader.js';
import { Sessions } from './sessions.js';
import { stat } from './stat.js';
import { openWriter, resumeWriter } from './writer.js';

/** Serves `ftp:`, `ftps:` (implicit TLS) and `ftpes:` (explicit TLS) URLs. */
export function ftpBackend(): Backend {
  return {
    schemes: ['ftp', 'ftps', 'ftpes'],
    settings: SETTINGS,
    anchors: { '//': '/', '/': './' },
    open: (endpoint) => ftpStore(optionsOf(endpoint)),
  };
}

function ftpStore(options: FtpOptions): Store {
  const sessions = new Sessions(options);
  const store: Store = {
    traits: {
      renameReplaces: true,
      modes: true,
      settableTimes: true,
      timePrecision: 1000,
      concurrency: options.connections,
      exclusiveTransfers: true,
      orderedWrites: true,
    },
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
