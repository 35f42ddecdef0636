import { isRegion, type Settings } from '../options.js';
import type { Site } from './site.js';

/** Where a bucket is, and the region to sign for. */
export interface Address {
  readonly base: URL;
  readonly region: string;
}

/** The regions below `amazonaws.com`, as the SDK's table of partitions has them. */
const USUAL_REGION = /^(us|eu|ap|sa|ca|me|af|il|mx|us-gov)-\w+-\d+$/;
/** Such a name stands for a region and a choice among its hosts. */
const PSEUDO_REGION = /fips|global/;
const IP_ADDRESS = /^[\d.]+$|^\[/;
const HOST_LABEL = /^[a-z0-9][a-z0-9-]{1,61}[a-z0-9]$/;

/** The address in the usual cases, which are not worth loading the SDK's endpoint rules for. */
export function usualAddress({ bucket, forcePathStyle }: Settings, site: Site, region: string): Address | undefined {
  if (!isRegion(region) || PSEUDO_REGION.test(region)) return undefined;
  const custom = site.endpoint !== undefined;
  if (!custom && (site.choosesHosts || !USUAL_REGION.test(region))) return undefined;
  const base = new URL(site.endpoint ?? `https://s3.${region}.amazonaws.com`);
  // No certificate covers a bucket with a dot in its name.
  const fitsHost = !IP_ADDRESS.test(base.hostname) && !(base.protocol === 'https:' && bucket.includes('.'));
  if ((forcePathStyle ?? custom) || !fitsHost) base.pathname = base.pathname.replace(/\/?$/, `/${bucket}`);
  else if (HOST_LABEL.test(bucket)) base.hostname = `${bucket}.${base.hostname}`;
  else return undefined;
  return { base, region };
}
