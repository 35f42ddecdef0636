import type { Client, Operations } from './client.js';
import { refusalOf } from './errors.js';
import type { Settings } from './options.js';
import { findSite, type Site } from './site.js';
import type { Deadline } from './transport.js';

export type Input<Name extends keyof Operations> = Omit<Operations[Name][0], 'Bucket'>;
export type Output<Name extends keyof Operations> = Operations[Name][1];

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
    const site = await this.#findSite();
    const client = await (this.#client ??= this.#connect(site)).catch((error: unknown) => {
      this.#client = undefined;
      throw error;
    });
    const request = { ...input, Bucket: this.settings.bucket } as Operations[Name][0];
    const options = { call, download: name === 'GetObject' };
    const asked = client.region;
    try {
      return await client.send(name, request, options);
    } catch (error) {
      const region = refusalOf(error)?.region;
      if (region === undefined || region === asked) throw error;
      client.region = region;
      return client.send(name, request, options);
    }
  }

  async close(): Promise<void> {
    (await this.#client?.catch(() => undefined))?.close();
  }

  #findSite(): Promise<Site> {
    return (this.#site ??= findSite(this.settings));
  }

  async #connect(site: Site): Promise<Client> {
    const { Client } = await import('./client.js');
    return new Client(this.settings, site, await this.settings.authorities.secureContext());
  }
}
