import { randomUUID } from 'node:crypto';
import { devNull } from 'node:os';
import { S3 } from '@aws-sdk/client-s3';
import { s3Backend } from '@urlfs/backend-s3';
import { FileManager, type FileManagerOptions, type RootOptions } from '@urlfs/core';
import { type S3Server, startS3 } from '@urlfs/testing';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

// No test may see the AWS settings of whoever runs it.
for (const name of Object.keys(process.env)) if (name.startsWith('AWS_')) Reflect.deleteProperty(process.env, name);
Object.assign(process.env, {
  AWS_CONFIG_FILE: devNull,
  AWS_SHARED_CREDENTIALS_FILE: devNull,
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
});

/** A file manager that closes when the test ends. */
export function manager(options?: FileManagerOptions): FileManager {
  const files = new FileManager({ backends: [s3Backend()], ...options });
  onTestFinished(() => files.close());
  return files;
}

/** Runs a Ceph for the tests of one file. */
export function useCeph() {
  const ceph = {
    server: undefined as unknown as S3Server,
    /** The plain SDK, to arrange and to check what the backend would not. */
    sdk: undefined as unknown as S3,

    /** An empty bucket for one test. */
    async bucket(options?: RootOptions) {
      const Bucket = randomUUID();
      const url = await ceph.server.createBucket(Bucket);
      const files = manager();
      return {
        Bucket,
        url,
        files,
        root: files.at(url, options),
        put: (Key: string, Body = '') => ceph.sdk.putObject({ Bucket, Key, Body: Buffer.from(Body) }),
        keys: async () => (await ceph.sdk.listObjectsV2({ Bucket })).Contents?.map(({ Key }) => Key) ?? [],
        openUploads: async () => (await ceph.sdk.listMultipartUploads({ Bucket })).Uploads ?? [],
      };
    },
  };
  beforeAll(async () => {
    const { endpoint, credentials } = (ceph.server = await startS3());
    ceph.sdk = new S3({ endpoint, credentials, region: 'us-east-1', requestChecksumCalculation: 'WHEN_REQUIRED' });
  });
  afterAll(async () => {
    ceph.sdk?.destroy();
    await ceph.server?.stop();
  });
  return ceph;
}
