import { type Call, Pool, type Store } from '@urlfs/core';
import type { Outlined } from '@urlfs/core/internal';
import { openAppender } from './appender.js';
import { fileSystemAttributes, setAttributes } from './attributes.js';
import type { Connection } from './connection.js';
import { copyOnServer } from './copy.js';
import { explainCreation, explainPaths } from './diagnosis.js';
import { classify } from './errors.js';
import { flushEntry } from './flush.js';
import type { Features } from './library/channel.js';
import { lstat, readlink, realpath, symlink } from './links.js';
import { listDirectory } from './lister.js';
import { logIn } from './login/login.js';
import { openFile } from './open-file.js';
import type { Settings } from './options.js';
import { CONCURRENCY, OUTLINE } from './outline.js';
import { checkLength } from './paths.js';
import { openReader } from './reader.js';
import { rename } from './rename.js';
import { stat } from './stat.js';
import { openWriter, resumeWriter } from './writer.js';

/** One connection holds the readers and writers of a whole copy, since the server may allow no second one. */
const LEASES_PER_CONNECTION = 4 * CONCURRENCY.openSSH;

export function sftpStore(settings: Settings): Store {
  const pool = new Pool<Connection>({
    size: settings.connections,
    leasesPerConnection: LEASES_PER_CONNECTION,
    connect: (signal) => logIn(settings, signal),
    isAlive: (connection) => connection.alive,
    progress: (connection) => connection.progress,
    destroy: (connection) => connection.destroy(),
  });
  const use = async <T>(paths: string[], call: Call, task: (connection: Connection) => Promise<T>): Promise<T> => {
    checkLength(...paths);
    return pool.use(call, task);
  };
  const at = <T>(path: string, call: Call, task: (connection: Connection, path: string) => Promise<T>): Promise<T> =>
    use([path], call, (connection) => task(connection, path)).catch((error: unknown) => {
      throw explainPaths(error, path);
    });
  const creating = (path: string, call: Call, task: (connection: Connection) => Promise<void>): Promise<void> =>
    use([path], call, (connection) =>
      task(connection).catch(async (error: unknown) => {
        throw await explainCreation(connection, error, path);
      }),
    );

  let negotiated: Store | undefined;
  const store: Outlined<typeof OUTLINE> = {
    traits: OUTLINE.traits,
    stat: (path, call) => at(path, call, stat),
    lstat: (path, call) => at(path, call, lstat),
    read: (path, range, call) => openReader(pool, path, range, call),
    list: (path, call) => listDirectory(pool, path, call),
    write: (path, request, call) => openWriter(pool, path, request, call),
    resume: (path, { offset }, request, call) => resumeWriter(pool, path, offset, request, call),
    append: (path, request, call) => openAppender(pool, path, request, call),
    open: (path, request, call) => openFile(pool, path, request, call),
    copy: async (source, path, request, call) =>
      source.host === settings.host ? pool.use(call, (it) => copyOnServer(it, source, path, request, call)) : undefined,
    rename: (from, to, { replace }, call) => use([from, to], call, (it) => rename(it, from, to, replace)),
    delete: (path, call) => at(path, call, (it) => it.request((sftp, reply) => sftp.unlink(path, reply))),
    mkdir: (path, { mode }, call) =>
      creating(path, call, (it) => it.request((sftp, reply) => sftp.mkdir(path, { mode }, reply))),
    rmdir: (path, call) => at(path, call, (it) => it.request((sftp, reply) => sftp.rmdir(path, reply))),
    setAttributes: (path, attributes, call) => at(path, call, (it) => setAttributes(it, path, attributes)),
    fileSystemAttributes: (path, call) => at(path, call, fileSystemAttributes),
    flush: (path, call) => at(path, call, flushEntry),
    readlink: (path, call) => at(path, call, readlink),
    realpath: (path, call) => at(path, call, realpath),
    symlink: (text, path, call) => creating(path, call, (it) => symlink(it, text, path)),
    link: (existing, path, call) =>
      creating(path, call, (it) => it.request((sftp, reply) => sftp.ext_openssh_hardlink(existing, path, reply))),
    negotiate: async (_path, call) => (negotiated ??= await pool.use(call, async (it) => narrowed(store, it.features))),
    classify,
    close: async () => pool.close(),
  };
  return store;
}

function narrowed(store: Store, features: Features): Store {
  const { openSSH, proFTPD, posixRename, fsync, copyData, hardLinks, statvfs } = features;
  return {
    ...store,
    traits: {
      ...OUTLINE.traits,
      renameReplaces: posixRename,
      // OpenSSH renames a file by linking it. Other servers look first.
      createOnly: openSSH ? 'guaranteed' : 'best-effort',
      // Other servers may flush a file, but do not open the directory that holds its name.
      durable: openSSH && fsync,
      concurrency: openSSH ? CONCURRENCY.openSSH : CONCURRENCY.others,
    },
    ...(!copyData && { copy: undefined }),
    ...(!hardLinks && { link: undefined }),
    ...(!statvfs && { fileSystemAttributes: undefined }),
    ...(!fsync && { flush: undefined }),
    // It can neither rename a link nor read one back as it was written.
    ...(proFTPD && { symlink: undefined }),
  };
}
