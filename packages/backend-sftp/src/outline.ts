/** Files at a time. OpenSSH can hold about a thousand open; how many another server can is not known. */
export const CONCURRENCY = { openSSH: 128, others: 64 };

/** The best case. The login tells what a server lacks. */
export const OUTLINE = {
  traits: {
    renameReplaces: true,
    createOnly: 'guaranteed',
    modes: true,
    settableTimes: true,
    accessTimes: true,
    owners: true,
    durable: true,
    concurrency: CONCURRENCY.openSSH,
  },
  methods: [
    'stat',
    'lstat',
    'read',
    'list',
    'write',
    'resume',
    'append',
    'open',
    'copy',
    'rename',
    'delete',
    'mkdir',
    'rmdir',
    'setAttributes',
    'fileSystemAttributes',
    'flush',
    'readlink',
    'realpath',
    'symlink',
    'link',
    'negotiate',
  ],
} as const;
