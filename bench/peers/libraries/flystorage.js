import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { FileStorage } from '@flystorage/file-storage';
import { s3Options } from '../logins.js';

export async function connect({ endpoint }) {
  const { S3Client } = await import('@aws-sdk/client-s3');
  const { AwsS3StorageAdapter } = await import('@flystorage/aws-s3');
  const client = new S3Client(s3Options(endpoint));
  const storage = new FileStorage(new AwsS3StorageAdapter(client, { bucket: endpoint.root }));
  return {
    // Told the type, it does not look for one in the contents.
    upload: (path, key) => storage.write(key, createReadStream(path), { mimeType: 'application/octet-stream' }),
    download: async (key, path) => pipeline(await storage.read(key), createWriteStream(path)),
    async list(directory) {
      const entries = await storage.list(directory, { deep: true }).toArray(false);
      return entries.filter(({ isFile }) => isFile).map(({ path }) => path);
    },
    remove: (directory) => storage.deleteDirectory(directory),
    close: () => client.destroy(),
  };
}

export async function openDirectory(directory) {
  const { LocalStorageAdapter } = await import('@flystorage/local-fs');
  const storage = new FileStorage(new LocalStorageAdapter(directory));
  return { read: (name) => storage.readToBuffer(name), write: (name, bytes) => storage.write(name, bytes) };
}
