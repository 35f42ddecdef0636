import type { SecureContext } from 'node:tls';
import { Refused } from '../errors.js';
import { hasOwnSignature, type Settings } from '../options.js';
import { type Address, usualAddress } from './address.js';
import { type CredentialSource, remembering } from './credentials.js';
import type { Input, Operations, Output } from './operations.js';
import { readReply } from './reply.js';
import { requestFor } from './request.js';
import type { Sdk } from './sdk.js';
import { Signer } from './signature.js';
import type { Site } from './site.js';
import { type Reply, type RequestOptions, Transport } from './transport.js';

/** Stores allow a clock to be off by five minutes at least. */
const HARMFUL_SKEW = 4 * 60_000;

/**
 * Makes one attempt at a request. The SDK takes a quarter of a second to load and milliseconds for each request, so it
 * is asked only for what it alone knows: credentials that have to be fetched, unusual hosts and special buckets.
 */
export class Client {
  /** Follows the bucket. */
  region: string;
  readonly #settings: Settings;
  readonly #site: Site;
  readonly #transport: Transport;
  readonly #signer = new Signer();
  readonly #addresses = new Map<string, Address>();
  /** Absent where the SDK's chain has to find them. */
  readonly #credentials: CredentialSource | undefined;
  #sdk: Promise<Sdk> | undefined;
  /** How far the store's clock is ahead of ours. */
  #skew = 0;

  constructor(settings: Settings, site: Site, secureContext: SecureContext | undefined) {
    const { keys } = site;
    const ask = settings.credentials ?? (keys && (() => Promise.resolve(keys)));
    this.region = site.region;
    this.#settings = settings;
    this.#site = site;
    this.#credentials = ask && remembering(ask);
    this.#transport = new Transport(settings.connections, secureContext);
  }

  async send<Name extends keyof Operations>(
    name: Name,
    input: Input<Name>,
    options: RequestOptions,
  ): Promise<Output<Name>> {
    if (hasOwnSignature(this.#settings)) return (await this.#loadSdk()).send(name, input, options);
    const { base, region } = this.#addresses.get(this.region) ?? (await this.#findAddress(this.region));
    const source = this.#credentials ?? (await this.#loadSdk()).credentials;
    const credentials = await source();
    const message = requestFor(name, input, base);
    const skew = this.#skew;
    Object.assign(message.headers, { 'user-agent': 'urlfs' }, lambdaTrace());
    this.#signer.sign(message, credentials, region, new Date(Date.now() + skew));

    const reply = await this.#transport.send(message, options);
    const result = await readReply(name, reply);
    if ('output' in result) return result.output;
    if (result.refusal.name === 'ExpiredToken') source.invalidate?.({ accessKeyId: credentials.accessKeyId });
    throw new Refused({ ...result.refusal, clockCorrected: this.#correctClock(reply, skew) });
  }

  /** A URL for the request. Its user must send the headers that `input` names. */
  async presign(name: 'GetObject' | 'PutObject', input: Input<typeof name>, seconds: number): Promise<string> {
    const { base, region } = this.#addresses.get(this.region) ?? (await this.#findAddress(this.region));
    const credentials = await (this.#credentials ?? (await this.#loadSdk()).credentials)();
    const message = requestFor(name, input, base);
    if (!('ContentType' in input && input.ContentType)) delete message.headers['content-type'];
    const search = this.#signer.presign(message, credentials, region, new Date(Date.now() + this.#skew), seconds);
    return `${base.origin}${message.path}?${search}`;
  }

  async close(): Promise<void> {
    this.#transport.destroy();
    (await this.#sdk?.catch(() => undefined))?.close();
  }

  /** Tells whether a signature made with the `used` skew was doomed. */
  #correctClock({ headers }: Reply, used: number): boolean {
    // A reply with an age comes from a cache.
    const skew = headers.age === undefined ? Date.parse(headers.date ?? '') - Date.now() : NaN;
    const doomed = Math.abs(skew - used) >= HARMFUL_SKEW;
    if (doomed) this.#skew = skew;
    return doomed;
  }

  async #findAddress(region: string): Promise<Address> {
    const address = usualAddress(this.#settings, this.#site, region) ?? (await (await this.#loadSdk()).address(region));
    this.#addresses.set(region, address);
    return address;
  }

  #loadSdk(): Promise<Sdk> {
    const load = async (): Promise<Sdk> => {
      const { Sdk } = await import('./sdk.js');
      return new Sdk(this.#settings, this.#site, () => this.region, await this.#settings.authorities.secureContext());
    };
    return (this.#sdk ??= load().catch((error: unknown) => {
      this.#sdk = undefined;
      throw error;
    }));
  }
}

/** By this header Lambda notices, and stops, a function that triggers itself through a bucket. */
function lambdaTrace(): Record<string, string> | undefined {
  if (!process.env.AWS_LAMBDA_FUNCTION_NAME) return undefined;
  const { awslambda } = globalThis as { awslambda?: { InvokeStore?: { getXRayTraceId(): string | undefined } } };
  const id = awslambda?.InvokeStore?.getXRayTraceId() ?? process.env._X_AMZN_TRACE_ID;
  return id ? { 'x-amzn-trace-id': id } : undefined;
}
