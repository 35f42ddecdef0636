import { createHash } from 'node:crypto';
import type { SecureContext } from 'node:tls';
import * as sdk from '@aws-sdk/client-s3';
import type { HttpRequest } from '@smithy/core/protocols';
import type { Settings } from './options.js';
import { Payload } from './payload.js';
import type { Site } from './site.js';
import { type RequestOptions, Transport } from './transport.js';

/** The input and the output of each request that the backend makes. */
export interface Operations {
  AbortMultipartUpload: [sdk.AbortMultipartUploadCommandInput, sdk.AbortMultipartUploadCommandOutput];
  CompleteMultipartUpload: [sdk.CompleteMultipartUploadCommandInput, sdk.CompleteMultipartUploadCommandOutput];
  CopyObject: [sdk.CopyObjectCommandInput, sdk.CopyObjectCommandOutput];
  CreateMultipartUpload: [sdk.CreateMultipartUploadCommandInput, sdk.CreateMultipartUploadCommandOutput];
  DeleteObject: [sdk.DeleteObjectCommandInput, sdk.DeleteObjectCommandOutput];
  DeleteObjects: [sdk.DeleteObjectsCommandInput, sdk.DeleteObjectsCommandOutput];
  GetObject: [sdk.GetObjectCommandInput, sdk.GetObjectCommandOutput];
  HeadObject: [sdk.HeadObjectCommandInput, sdk.HeadObjectCommandOutput];
  ListMultipartUploads: [sdk.ListMultipartUploadsCommandInput, sdk.ListMultipartUploadsCommandOutput];
  ListObjectsV2: [sdk.ListObjectsV2CommandInput, sdk.ListObjectsV2CommandOutput];
  ListParts: [sdk.ListPartsCommandInput, sdk.ListPartsCommandOutput];
  PutObject: [sdk.PutObjectCommandInput, sdk.PutObjectCommandOutput];
  UploadPart: [sdk.UploadPartCommandInput, sdk.UploadPartCommandOutput];
  UploadPartCopy: [sdk.UploadPartCopyCommandInput, sdk.UploadPartCopyCommandOutput];
}

const ignore = (): void => undefined;

/** The AWS SDK, set up to make one attempt and to say nothing. This module loads it, so import it on use. */
export class Client {
  /** Follows the bucket. The SDK's own redirects would be paid for by every request. */
  region: string;
  readonly #s3: sdk.S3Client;

  constructor(settings: Settings, { endpoint, region }: Site, secureContext: SecureContext | undefined) {
    this.region = region;
    this.#s3 = withoutVersionWarning({
      endpoint,
      ignoreConfiguredEndpointUrls: true,
      forcePathStyle: settings.forcePathStyle ?? endpoint !== undefined,
      // These choose among the hosts of AWS, and the SDK refuses them beside any other.
      ...(endpoint !== undefined && { useDualstackEndpoint: false, useFipsEndpoint: false }),
      region: () => Promise.resolve(this.region),
      profile: settings.profile,
      credentials: settings.credentials,
      // The types ask for two more methods, which only extensions of the SDK would call.
      requestHandler: new Transport(
        settings.connections,
        secureContext,
      ) as unknown as sdk.S3ClientConfig['requestHandler'],
      maxAttempts: 1,
      retryMode: 'standard',
      expectContinueHeader: false,
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      logger: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    });
    this.#s3.middlewareStack.remove('loggerMiddleware');
    this.#s3.middlewareStack.add(
      (next) => (args) => {
        addDigest(args.request as HttpRequest, endpoint !== undefined);
        return next(args);
      },
      { step: 'build', priority: 'low' },
    );
  }

  send<Name extends keyof Operations>(
    name: Name,
    input: Operations[Name][0],
    options: RequestOptions,
  ): Promise<Operations[Name][1]> {
    const Command = sdk[`${name}Command`] as unknown as new (input: unknown) => sdk.HeadObjectCommand;
    return this.#s3.send(new Command(input), options as object);
  }

  close(): void {
    this.#s3.destroy();
  }
}

function addDigest(request: HttpRequest, customEndpoint: boolean): void {
  const { headers } = request;
  const body: unknown = request.body;
  if (body instanceof Payload) Object.assign(headers, body.headers);
  // The SDK insists on a CRC32 for a batch delete. Many other stores know only the MD5 that it used to send.
  if (customEndpoint && typeof body === 'string' && 'x-amz-checksum-crc32' in headers) {
    delete headers['x-amz-checksum-crc32'];
    delete headers['x-amz-sdk-checksum-algorithm'];
    headers['content-md5'] = createHash('md5').update(body).digest('base64');
  }
}

/** The SDK warns that its later versions need a newer Node. This one is pinned, so users have nothing to act on. */
function withoutVersionWarning(config: sdk.S3ClientConfig): sdk.S3Client {
  const before = process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED;
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
  try {
    return new sdk.S3Client(config);
  } finally {
    if (before === undefined) delete process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED;
    else process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = before;
  }
}
