import { Client } from './client/client.js';
import type { Input, Operations, Output } from './client/operations.js';
import { findSite, type Site } from './client/site.js';
import type { Deadline } from './client/transport.js';
import { refusalOf } from './errors.js';
import type { Settings } from './options.js';

/** One bucket, as one account sees it. */
export class Bucket {
  readonly settings: Settings;
  /** The directory buckets of S3 Express list in no order, and take no MD5. */
  readonly isDirectoryBucket: boolean;
  /** How the store has turned out to take conditions: as HTTP defines them, without quotes, or not at all. */
  conditions: 'standard' | 'unquoted' | 'refused' = 'standard';
  /** False once the account has turned out not to be allowed to take a mark back. */
  marksUploads = true;
  #site: Promise<Site> | undefined;
  #client: Promise<Client> | undefined;
  #located = false;

  constructor(settings: Settings) {
    this.settings = settings;
    this.isDirectoryBucket = /--xa?-s3$/.test(settings.bucket);
  }

  /** Whether the store is not AWS itself, so that what AWS promises may not hold. */
  async isCustom(): Promise<boolean> {
    return (await this.#findSite()).endpoint !== undefined;
  }

  /** Makes one attempt, and another if the bucket turns out to be in another region. */
  async send<Name extends keyof Operations>(name: Name, input: Input<Name>, call: Deadline): Promise<Output<Name>> {
    const client = await this.#findClient();
    const options = { call, download: name === 'GetObject' };
    const asked = client.region;
    try {
      return await client.send(name, input, options);
    } catch (error) {
      const region = refusalOf(error)?.region;
      if (region === undefined || region === asked) throw error;
      client.region = region;
      return client.send(name, input, options);
    }
  }

  /** The user of a URL cannot follow the bucket to its region, so the first time one request finds that out. */
  async presign(
    name: 'GetObject' | 'PutObject',
    input: Input<typeof name>,
    seconds: number,
    call: Deadline,
  ): Promise<string> {
    if (!this.#located) {
      await this.send('HeadObject', { Key: input.Key }, call).catch((error: unknown) => {
        // The object may be missing, and the account may only write.
        if (![400, 403, 404].includes(refusalOf(error)?.status ?? 0)) throw error;
      });
      this.#located = true;
    }
    return (await this.#findClient()).presign(name, input, seconds);
  }

  async close(): Promise<void> {
    await (await this.#client?.catch(() => undefined))?.close();
  }

  #findSite(): Promise<Site> {
    return (this.#site ??= findSite(this.settings));
  }

  async #findClient(): Promise<Client> {
    const site = await this.#findSite();
    return (this.#client ??= this.#connect(site)).catch((error: unknown) => {
      this.#client = undefined;
      throw error;
    });
  }

  async #connect(site: Site): Promise<Client> {
    const { authorities, caFile } = this.settings;
    // Loading Node's authorities takes as long as dozens of requests.
    const plain = site.endpoint !== undefined && /^http:/i.test(site.endpoint) && caFile === undefined;
    return new Client(this.settings, site, plain ? undefined : await authorities.secureContext());
  }
}
