import { createHash } from 'node:crypto';
import type { SecureContext } from 'node:tls';
import type { Settings } from '../options.js';
import type { Address } from './address.js';
import type { CredentialSource } from './credentials.js';
import type { Input, Operations, Output } from './operations.js';
import { Payload } from './payload.js';
import { searchOf } from './request.js';
import type { Site } from './site.js';
import { type Message, type RequestOptions, Transport } from './transport.js';
import * as sdk from '@aws-sdk/client-s3';

/** A request as the SDK hands it over. */
interface HttpRequest extends Pick<Message, 'method' | 'path' | 'headers'> {
  readonly protocol: string;
  readonly hostname: string;
  readonly port?: number;
  readonly query: Record<string, string>;
  readonly body?: Payload | string | Uint8Array;
}

const ignore = (): void => undefined;

/** The AWS SDK, set up to make one attempt and to say nothing. This module loads it, so import it on use. */
export class Sdk {
  readonly #bucket: string;
  readonly #endpoint: string | undefined;
  readonly #s3: sdk.S3Client;

  /** `region` follows the bucket. The SDK's own redirects would be paid for by every request. */
  constructor(settings: Settings, { endpoint }: Site, region: () => string, secureContext: SecureContext | undefined) {
    const transport = new Transport(settings.connections, secureContext);
    const requestHandler = {
      handle: async (request: HttpRequest, options?: RequestOptions) => ({
        response: await transport.send(messageOf(request), options),
      }),
      destroy: () => transport.destroy(),
    };
    this.#bucket = settings.bucket;
    this.#endpoint = endpoint;
    this.#s3 = withoutVersionWarning({
      endpoint,
      ignoreConfiguredEndpointUrls: true,
      forcePathStyle: settings.forcePathStyle ?? endpoint !== undefined,
      // These choose among the hosts of AWS, and the SDK refuses them beside any other.
      ...(endpoint !== undefined && { useDualstackEndpoint: false, useFipsEndpoint: false }),
      region: () => Promise.resolve(region()),
      profile: settings.profile,
      credentials: settings.credentials,
      requestHandler,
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

  get credentials(): CredentialSource {
    return this.#s3.config.credentials;
  }

  /** Applies AWS's endpoint rules. */
  async address(region: string): Promise<Address> {
    const { config } = this.#s3;
    const Region = region.replace(/^fips-|-fips$/, '');
    const { url, properties } = config.endpointProvider({
      Bucket: this.#bucket,
      Endpoint: this.#endpoint,
      Region,
      ForcePathStyle: config.forcePathStyle,
      UseFIPS: Region !== region || (await config.useFipsEndpoint()),
      UseDualStack: await config.useDualstackEndpoint(),
    });
    return { base: url, region: properties?.authSchemes?.[0]?.signingRegion ?? Region };
  }

  send<Name extends keyof Operations>(name: Name, input: Input<Name>, options: RequestOptions): Promise<Output<Name>> {
    const Command = sdk[`${name}Command`] as unknown as new (input: unknown) => sdk.HeadObjectCommand;
    return this.#s3.send(new Command({ ...input, Bucket: this.#bucket }), options as object);
  }

  close(): void {
    this.#s3.destroy();
  }
}

function messageOf({ protocol, hostname, port, method, path, query, headers, body }: HttpRequest): Message {
  const blocks = body instanceof Payload ? body.blocks : body ? [Buffer.from(body)] : [];
  return { origin: { protocol, hostname, port }, method, path, search: searchOf(query), headers, blocks };
}

function addDigest({ headers, body }: HttpRequest, customEndpoint: boolean): void {
  if (body instanceof Payload) Object.assign(headers, body.headers);
  // The SDK insists on a CRC32 for a batch delete. Many other stores know only an MD5.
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
