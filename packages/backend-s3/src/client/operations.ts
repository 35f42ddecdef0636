import type * as sdk from '@aws-sdk/client-s3';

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

export type Input<Name extends keyof Operations> = Omit<Operations[Name][0], 'Bucket'>;
export type Output<Name extends keyof Operations> = Operations[Name][1];

interface Operation {
  readonly method: string;
  readonly query?: Readonly<Record<string, string>>;
  /** Where the output is beside the headers: in the children of the XML's root, in the root, or in the raw body. */
  readonly output?: 'children' | 'root' | 'contents';
  /** The store may answer 200 before it has done the work, so an empty body means that it gave up. */
  readonly slow?: true;
}

export const OPERATIONS: Record<keyof Operations, Operation> = {
  AbortMultipartUpload: { method: 'DELETE' },
  CompleteMultipartUpload: { method: 'POST', output: 'children', slow: true },
  CopyObject: { method: 'PUT', output: 'root', slow: true },
  CreateMultipartUpload: { method: 'POST', query: { uploads: '' }, output: 'children' },
  DeleteObject: { method: 'DELETE' },
  DeleteObjects: { method: 'POST', query: { delete: '' }, output: 'children' },
  GetObject: { method: 'GET', output: 'contents' },
  HeadObject: { method: 'HEAD' },
  ListMultipartUploads: { method: 'GET', query: { uploads: '' }, output: 'children' },
  ListObjectsV2: { method: 'GET', query: { 'list-type': '2' }, output: 'children' },
  ListParts: { method: 'GET', output: 'children' },
  PutObject: { method: 'PUT' },
  UploadPart: { method: 'PUT' },
  UploadPartCopy: { method: 'PUT', output: 'root', slow: true },
};

/** The fields that travel in a header, either way. */
export const HEADERS: Readonly<Record<string, string>> = {
  CacheControl: 'cache-control',
  ContentDisposition: 'content-disposition',
  ContentEncoding: 'content-encoding',
  ContentLanguage: 'content-language',
  ContentLength: 'content-length',
  ContentRange: 'content-range',
  ContentType: 'content-type',
  CopySource: 'x-amz-copy-source',
  CopySourceIfMatch: 'x-amz-copy-source-if-match',
  CopySourceRange: 'x-amz-copy-source-range',
  ETag: 'etag',
  Expires: 'expires',
  IfMatch: 'if-match',
  IfNoneMatch: 'if-none-match',
  LastModified: 'last-modified',
  Range: 'range',
  ServerSideEncryption: 'x-amz-server-side-encryption',
  SSECustomerAlgorithm: 'x-amz-server-side-encryption-customer-algorithm',
  SSEKMSKeyId: 'x-amz-server-side-encryption-aws-kms-key-id',
  StorageClass: 'x-amz-storage-class',
};

export const METADATA_PREFIX = 'x-amz-meta-';

/** The fields that travel in the query. */
export const PARAMETERS: Readonly<Record<string, string>> = {
  ContinuationToken: 'continuation-token',
  Delimiter: 'delimiter',
  EncodingType: 'encoding-type',
  KeyMarker: 'key-marker',
  MaxKeys: 'max-keys',
  PartNumber: 'partNumber',
  PartNumberMarker: 'part-number-marker',
  Prefix: 'prefix',
  ResponseContentDisposition: 'response-content-disposition',
  ResponseContentType: 'response-content-type',
  UploadId: 'uploadId',
  UploadIdMarker: 'upload-id-marker',
};
