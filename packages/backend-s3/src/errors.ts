import { type ErrorCode, StorageError } from '@urlfs/core';
import { isRegion } from './options.js';

/** A store's answer that it will not, or could not, do what was asked. */
export interface Refusal {
  readonly status?: number;
  /** S3's name for the error. The reply to a HEAD has no body, and so none. */
  readonly name?: string;
  readonly message?: string;
  /** Where the bucket is, if that is why. */
  readonly region?: string;
  readonly retryAfter?: number;
  /** The client has adjusted to the store's clock, so the next signature will pass. */
  readonly clockCorrected?: boolean;
}

interface SdkError extends Error {
  code?: unknown;
  Code?: string;
  Region?: string;
  $metadata?: { httpStatusCode?: number; clockSkewCorrected?: boolean };
  $response?: { headers?: Record<string, string | undefined> };
}

export class Refused extends Error {
  readonly refusal: Refusal;
  readonly status: number | undefined;

  constructor(refusal: Refusal) {
    super(detailOf(refusal));
    this.name = refusal.name ?? 'Refused';
    this.refusal = refusal;
    this.status = refusal.status;
  }
}

const NAMES: [RegExp, ErrorCode][] = [
  [/^(InvalidAccessKeyId|SignatureDoesNotMatch|(Expired|Invalid)Token|TokenRefreshRequired)$/, 'EAUTH'],
  [/^(RequestTimeTooSkewed|InvalidSecurity|AuthorizationHeaderMalformed)$/, 'EAUTH'],
  [/^(AccessDenied|AllAccessDisabled)$/, 'EACCES'],
  [/Quota|^(InsufficientCapacity|XMinioStorageFull)$/, 'ENOSPC'],
  [/^(BadDigest|XAmzContentSHA256Mismatch|IncompleteBody)$/, 'EINTEGRITY'],
  [/^KeyTooLong/, 'ENAMETOOLONG'],
  [/^EntityTooLarge$/, 'EFBIG'],
  [/^Invalid(Argument|BucketName|ObjectName|Request|StorageClass|URI)$|^MetadataTooLarge$/, 'EINVAL'],
  [/^NotImplemented$/, 'ENOTSUP'],
  [/^NoSuchKey$/, 'ENOENT'],
  [/^NoSuchUpload$/, 'EIO'],
  [/^RequestTimeout$/, 'ETIMEDOUT'],
  [/^PreconditionFailed$/, 'ECHANGED'],
];

const STATUSES: Record<number, ErrorCode> = {
  401: 'EAUTH',
  403: 'EACCES',
  404: 'ENOENT',
  405: 'ENOTSUP',
  408: 'ETIMEDOUT',
  412: 'ECHANGED',
  413: 'EFBIG',
  414: 'ENAMETOOLONG',
  501: 'ENOTSUP',
  507: 'ENOSPC',
};

/** The store did nothing, and invites another attempt. */
const TURNED_AWAY =
  /^(SlowDown|ServiceUnavailable|Throttl\w+|RequestTimeout|BadDigest|IncompleteBody|OperationAborted|ConditionalRequestConflict)$/;

export function refusalOf(error: unknown): Refusal | undefined {
  if (error instanceof Refused) return error.refusal;
  if (!(error instanceof Error)) return undefined;
  const { code, Code, Region, message, $metadata, $response }: SdkError = error;
  const status = $metadata?.httpStatusCode;
  // A connection that breaks in the middle of a reply has a status too.
  if (status === undefined || typeof code === 'string') return undefined;
  const refusal = refusalIn(status, $response?.headers ?? {}, {
    Code: Code ?? (error.name === 'InternalError' ? error.name : undefined),
    Message: Code === undefined || message === 'UnknownError' ? undefined : message,
    Region,
  });
  return { ...refusal, clockCorrected: $metadata?.clockSkewCorrected };
}

export function refusalIn(
  status: number,
  headers: Readonly<Record<string, string | undefined>>,
  body: { Code?: string; Message?: string; Region?: string },
): Refusal {
  const region = headers['x-amz-bucket-region'] ?? body.Region;
  const seconds = Number(headers['retry-after']);
  return {
    status,
    name: body.Code,
    message: body.Message,
    region: [301, 307, 400].includes(status) && isRegion(region) ? region : undefined,
    retryAfter: seconds > 0 ? seconds * 1000 : undefined,
  };
}

/** The code that an error has, or will have once core has asked for it. */
export function codeOf(error: unknown): ErrorCode | undefined {
  if (error instanceof StorageError) return error.code;
  const refusal = refusalOf(error);
  return refusal && codeFor(refusal);
}

export function classify(error: unknown, bucket: string): StorageError | undefined {
  if (error instanceof Error && /^(Credentials|Token)ProviderError$/.test(error.name)) {
    const advice = 'set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, name a profile, or pass credentials';
    return new StorageError('EAUTH', `there are no usable AWS credentials (${error.message}); ${advice}`);
  }
  const refusal = refusalOf(error);
  return refusal && errorFor(refusal, bucket);
}

export function errorFor(refusal: Refusal, bucket: string): StorageError {
  const { status = 0, name = '', region } = refusal;
  if (name === 'NoSuchBucket') {
    return new StorageError('ENOENT', `the bucket "${bucket}" does not exist; check its name, or create it`);
  }
  const code = codeFor(refusal);
  if (code === 'ENOENT') return new StorageError(code);
  // An error in the body of a 200 is reported as a 503, so where there is a name it decides.
  const busy = name ? TURNED_AWAY.test(name) || status === 429 : status === 429 || status === 503;
  const turnedAway = busy || (refusal.clockCorrected === true && (code === 'EAUTH' || code === 'EACCES'));
  const retryable =
    turnedAway || code === 'ETIMEDOUT' || (code === 'EIO' && (status >= 500 || name === 'InternalError'));
  const retryAfter = turnedAway ? (refusal.retryAfter ?? 0) : undefined;
  return new StorageError(code, `${meaningOf(code, status, region)} (${detailOf(refusal)})`, { retryable, retryAfter });
}

function detailOf({ status, name, message }: Refusal): string {
  return [name ?? `HTTP ${status}`, message].filter(Boolean).join(': ');
}

function codeFor({ status = 0, name = '' }: Refusal): ErrorCode {
  return NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? STATUSES[status] ?? 'EIO';
}

function meaningOf(code: ErrorCode, status: number, region: string | undefined): string {
  if (status >= 200 && status < 300) return 'the reply is not that of an S3 store; check the endpoint';
  if (status < 300 || status >= 400) return new StorageError(code).reason;
  return `the bucket is served elsewhere; name the endpoint ${region ? `of its region, ${region}` : 'or the region'}`;
}
