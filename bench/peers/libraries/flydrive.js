import { createReadStream, createWriteStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { Disk } from 'flydrive';
import { s3Options } from '../logins.js';

export async function connect({ endpoint, tree }) {
  const { S3Driver } = await import('flydrive/drivers/s3');
  const disk = new Disk(new S3Driver({ ...s3Options(endpoint), bucket: endpoint.root, visibility: 'private' }));
  return {
    async upload(path, key) {
      if (tree) await disk.put(key, await readFile(path));
      else await disk.putStream(key, createReadStream(path), { contentLength: (await stat(path)).size });
    },
    download: async (key, path) => pipeline(await disk.getStream(key), createWriteStream(path)),
    async list(directory) {
      const keys = [];
      let paginationToken;
      do {
        const page = await disk.listAll(directory, { recursive: true, paginationToken });
        for (const { key } of page.objects) keys.push(key);
        ({ paginationToken } = page);
      } while (paginationToken);
      return keys.filter((key) => key.startsWith(`${directory}/`));
    },
    remove: (directory) => disk.deleteAll(directory),
  };
}

export async function openDirectory(location) {
  const { FSDriver } = await import('flydrive/drivers/fs');
  const disk = new Disk(new FSDriver({ location, visibility: 'private' }));
  return { read: (name) => disk.getBytes(name), write: (name, bytes) => disk.put(name, bytes) };
}
