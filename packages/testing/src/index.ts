export { type BackendUnderTest, describeBackend } from './conformance/describe-backend.js';
export { type CallFilter, type Failure, Faults } from './faults/faults.js';
export { relayTo, type ServerRelay } from './faults/relay-to.js';
export { type ConnectionCount, type Relay, type RelayOptions, startRelay } from './faults/relay.js';
export type { DiskOptions, TestServer } from './servers/server.js';
export { type S3Account, type S3Server, type S3ServerOptions, startS3 } from './servers/s3.js';
export { type SftpServer, type SftpServerOptions, startSftp } from './servers/sftp.js';
export { type FtpServerOptions, type FtpServer, startFtp } from './servers/ftp.js';
export { type HttpServer, type HttpServerOptions, startHttp } from './servers/http.js';
