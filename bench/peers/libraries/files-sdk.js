import { createReadStream, createWriteStream } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Files, sync } from 'files-sdk';
import { s3Options, sftpClient } from '../logins.js';

// Uploads at once race to make their directories, and the losers fail.
const retries = 3;

/** Each gives `use`, which lends a `Files` for a directory, and `close`. */
const STORES = {
  async S3({ endpoint }, directory) {
    const { s3 } = await import('files-sdk/s3');
    const adapter = s3({ ...s3Options(endpoint), bucket: endpoint.root });
    return shared(new Files({ adapter, prefix: directory || undefined }), () => adapter.raw.destroy());
  },
  async SFTP(job, directory) {
    const { sftp } = await import('files-sdk/sftp');
    const client = await sftpClient(job);
    return shared(new Files({ adapter: sftp({ client, root: join(job.endpoint.root, directory) }), retries }), () =>
      client.end(),
    );
  },
  async WebDAV({ endpoint }, directory) {
    const { webdav } = await import('files-sdk/webdav');
    return shared(new Files({ adapter: webdav({ baseUrl: endpoint.url, root: `/${directory}` }), retries }));
  },
  // A connection does one thing at a time, so there is one for each call under way.
  async FTP({ endpoint: { host, port, username: user, password } }, directory) {
    const [{ ftp }, { Client }] = await Promise.all([import('files-sdk/ftp'), import('basic-ftp')]);
    const idle = [];
    async function open() {
      const client = new Client();
      await client.access({ host, port, user, password });
      return new Files({ adapter: ftp({ client, root: directory || '.' }), retries });
    }
    return {
      async use(task) {
        const files = idle.pop() ?? (await open());
        return task(files).finally(() => idle.push(files));
      },
      close: () => idle.forEach((files) => files.raw.close()),
    };
  },
};

function shared(files, close) {
  return { use: (task) => task(files), close };
}

export async function connect(job) {
  const { endpoint, tree, remote, concurrency } = job;
  // A listing walks the whole root, whatever its prefix, so the root is the tree itself.
  const root = tree ? remote : '';
  const { use, close } = await STORES[endpoint.protocol](job, root);
  const keyOf = (name) => relative(root, name);
  const keys = () =>
    use(async (files) =>
      Readable.from(files.listAll())
        .map(({ key }) => key)
        .toArray(),
    );
  return {
    upload: (path, name) =>
      use(async (files) =>
        files.upload(keyOf(name), tree ? await readFile(path) : Readable.toWeb(createReadStream(path))),
      ),
    download: (name, path) =>
      use(async (files) => {
        const file = await files.download(keyOf(name), tree ? {} : { as: 'stream' });
        await (tree
          ? writeFile(path, Buffer.from(await file.arrayBuffer()))
          : pipeline(file.stream(), createWriteStream(path)));
      }),
    list: async () => (await keys()).map((key) => join(root, key)),
    async remove() {
      const all = await keys();
      check(await use((files) => files.delete(all, { concurrency })));
    },
    async sync(path) {
      const source = await localFiles(path);
      // Its other comparison, by ETag, does not work between different kinds of stores.
      const options = { compare: 'size', concurrency: endpoint.protocol === 'FTP' ? 1 : concurrency };
      const pass = () => use((files) => sync(source, files, options));
      let result = await pass();
      // A sync ignores `retries`. One with nothing to do, which is what is measured, has no need of them.
      for (let left = retries; result.errors?.length && left > 0; left--) result = await pass();
      check(result);
    },
    close,
  };
}

function check({ errors }) {
  if (errors?.length) throw errors[0].error;
}

async function localFiles(root) {
  const { fs } = await import('files-sdk/fs');
  return new Files({ adapter: fs({ root }) });
}

export async function openDirectory(directory) {
  const files = await localFiles(directory);
  return {
    read: async (name) => new Uint8Array(await (await files.download(name)).arrayBuffer()),
    write: (name, bytes) => files.upload(name, bytes),
  };
}
