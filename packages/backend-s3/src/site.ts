import { StorageError } from '@urlfs/core';
import { checkEndpoint, type Settings } from './options.js';

/** Where a bucket's requests go. */
export interface Site {
  /** Absent for AWS itself. */
  readonly endpoint: string | undefined;
  readonly region: string;
}

/** Any region of AWS redirects to the bucket's own, and most other stores take this one. */
const DEFAULT_REGION = 'us-east-1';

/**
 * Completes the settings from the environment and the AWS configuration files. The SDK would do so too, but it takes
 * the endpoint from `AWS_PROFILE` whichever profile it is given, and would send one store's requests to another.
 */
export async function findSite(settings: Settings): Promise<Site> {
  const { getProfileName, loadSharedConfigFiles } = await import('@smithy/core/config');
  const { configFile, credentialsFile } = await loadSharedConfigFiles();
  const name = getProfileName(settings);
  if (settings.profile && !configFile[name] && !credentialsFile[name]) {
    throw new StorageError('EINVAL', `the AWS configuration files have no profile ${JSON.stringify(name)}`);
  }
  const profile = { ...credentialsFile[name], ...configFile[name] };
  const { env } = process;

  const configuredEndpoint = (): string | undefined => {
    const ignore = env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS ?? profile.ignore_configured_endpoint_urls;
    if (ignore?.toLowerCase() === 'true') return undefined;
    const services = profile.services ? configFile[`services.${profile.services}`] : {};
    if (!services) throw new StorageError('EINVAL', `the services section of the AWS profile "${name}" is missing`);
    const url = env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || services['s3.endpoint_url'] || profile.endpoint_url;
    if (url !== undefined) checkEndpoint(url, 'the endpoint in AWS_ENDPOINT_URL or in the AWS profile');
    return url;
  };
  return {
    endpoint: settings.endpoint ?? configuredEndpoint(),
    region: settings.region || env.AWS_REGION || profile.region || env.AWS_DEFAULT_REGION || DEFAULT_REGION,
  };
}
