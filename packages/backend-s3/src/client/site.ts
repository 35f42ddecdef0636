import { StorageError } from '@urlfs/core';
import { checkEndpoint, type S3Credentials, type Settings } from '../options.js';
import { readConfigurationFiles, type Section } from './profiles.js';

/** Where a bucket's requests go. */
export interface Site {
  /** Absent for AWS itself. */
  readonly endpoint: string | undefined;
  readonly region: string;
  /** The configuration has something to say on FIPS or dual-stack hosts. */
  readonly choosesHosts: boolean;
  /** What the SDK's credential chain would give, if that is written down. */
  readonly keys: S3Credentials | undefined;
}

/** Any region of AWS redirects to the bucket's own, and most other stores take this one. */
const DEFAULT_REGION = 'us-east-1';

/**
 * Completes the settings from the environment and the AWS configuration files. The SDK would do so too, but it takes
 * the endpoint from `AWS_PROFILE` whichever profile it is given, and would send one store's requests to another.
 */
export async function findSite(settings: Settings): Promise<Site> {
  const { env } = process;
  const { config, credentials } = await readConfigurationFiles();
  const named = settings.profile || env.AWS_PROFILE;
  const name = named || 'default';
  const inConfig = config.get(`profile ${name}`) ?? (name === 'default' ? config.get(name) : undefined);
  const inCredentials = credentials.get(name);
  if (settings.profile && !inConfig && !inCredentials) {
    throw new StorageError('EINVAL', `the AWS configuration files have no profile ${JSON.stringify(name)}`);
  }
  const profile = { ...inCredentials, ...inConfig };

  const configuredEndpoint = (): string | undefined => {
    const ignore = env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS ?? profile.ignore_configured_endpoint_urls;
    if (ignore?.toLowerCase() === 'true') return undefined;
    const services = profile.services ? config.get(`services ${profile.services}`) : {};
    if (!services) throw new StorageError('EINVAL', `the services section of the AWS profile "${name}" is missing`);
    const url = env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || services['s3.endpoint_url'] || profile.endpoint_url;
    if (url !== undefined) checkEndpoint(url, 'the endpoint in AWS_ENDPOINT_URL or in the AWS profile');
    return url;
  };
  return {
    endpoint: settings.endpoint ?? configuredEndpoint(),
    region: settings.region || env.AWS_REGION || profile.region || env.AWS_DEFAULT_REGION || DEFAULT_REGION,
    choosesHosts: [
      env.AWS_USE_FIPS_ENDPOINT,
      env.AWS_USE_DUALSTACK_ENDPOINT,
      profile.use_fips_endpoint,
      profile.use_dualstack_endpoint,
    ].some((choice) => choice !== undefined),
    keys:
      !named && env.AWS_ACCESS_KEY_ID && env.AWS_SECRET_ACCESS_KEY
        ? keysInEnvironment()
        : keysIn({ ...inConfig, ...inCredentials }),
  };
}

function keysInEnvironment(): S3Credentials | undefined {
  const { AWS_ACCESS_KEY_ID: accessKeyId = '', AWS_SECRET_ACCESS_KEY: secretAccessKey = '' } = process.env;
  // The SDK looks again for keys that expire.
  if (process.env.AWS_CREDENTIAL_EXPIRATION) return undefined;
  return { accessKeyId, secretAccessKey, sessionToken: process.env.AWS_SESSION_TOKEN };
}

function keysIn(profile: Section): S3Credentials | undefined {
  const { aws_access_key_id: accessKeyId, aws_secret_access_key: secretAccessKey } = profile;
  if (!accessKeyId || !secretAccessKey || profile.role_arn) return undefined;
  return { accessKeyId, secretAccessKey, sessionToken: profile.aws_session_token };
}
