import { sftpBackend } from '@urlfs/backend-sftp';
import { describeBackend, type SftpServer, startSftp } from '@urlfs/testing';
import { afterAll, beforeAll } from 'vitest';

let server: SftpServer;
beforeAll(async () => void (server = await startSftp({ server: 'proftpd' })));
afterAll(() => server?.stop());

await describeBackend('sftp: on ProFTPD', { backend: sftpBackend, root: () => server.url });
