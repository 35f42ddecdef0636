import { S3 } from '@aws-sdk/client-s3';
import { digest } from '#support';
import { relayTo, type S3Account, startS3 } from '@urlfs/testing';
import type { Area, Store } from './stores.js';

export async function cephStore(): Promise<Store> {
  const server = await startS3();
  const relay = await relayTo(server);
  return {
    relay,
    restart: () => server.restart(),
    stop: () => relay.stop().then(server.stop),
    // A Ceph that is truly full stops answering, so the limit is the quota of an account of its own.
    async area(name, { limited }) {
      if (!limited) return areaOf(server, server.endpoint, relay.route(server.url), name);
      const account = await server.createAccount();
      return areaOf(account, server.endpoint, relay.route(await account.createBucket(name)), name);
    },
  };
}

function areaOf(account: S3Account, endpoint: string, bucketURL: string, name: string): Area {
  const checksums = { requestChecksumCalculation: 'WHEN_REQUIRED', responseChecksumValidation: 'WHEN_REQUIRED' };
  const sdk = new S3({ endpoint, credentials: { ...account.credentials }, region: 'us-east-1', ...checksums });
  const [Bucket, Prefix] = [new URL(bucketURL).host, `${name}/`];
  const objects = async () => (await sdk.listObjectsV2({ Bucket, Prefix })).Contents ?? [];
  const uploads = async () => (await sdk.listMultipartUploads({ Bucket, Prefix })).Uploads ?? [];
  const read = (Key) =>
    sdk.getObject({ Bucket, Key }).then(
      async ({ Body }) => digest(await Body.transformToByteArray()),
      (error) => (error.name === 'NoSuchKey' ? undefined : Promise.reject(error)),
    );
  return {
    url: below(bucketURL, name),
    put: (path, Body) => sdk.putObject({ Bucket, Key: Prefix + path, Body }),
    async holdings(namesOnly) {
      const holdings = {};
      for (const { Key } of await objects()) {
        const content = !Key.endsWith('/') && (namesOnly ? 'file' : await read(Key));
        if (content) holdings[Key.slice(Prefix.length)] = content;
      }
      for (const { Key, UploadId } of await uploads()) holdings[`.upload ${UploadId} of ${Key}`] = 'upload';
      return holdings;
    },
    // Ceph counts in blocks of 4 KiB.
    limit: async (room) =>
      account.setQuota((await objects()).reduce((sum, { Size }) => sum + Math.ceil(Size / 4096) * 4096, room)),
    async remove() {
      for (const { Key, UploadId } of await uploads()) await sdk.abortMultipartUpload({ Bucket, Key, UploadId });
      await Promise.all((await objects()).map(({ Key }) => sdk.deleteObject({ Bucket, Key })));
      sdk.destroy();
    },
  };
}

export function below(url: string, name: string): string {
  return url.replace(/\/?(\?|$)/, `/${name}$1`);
}
