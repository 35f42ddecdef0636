export { s3Backend } from './backend.js';
export type { S3Credentials, S3Options } from './options.js';
