import { sftpBackend } from '@urlfs/backend-sftp';
import { describeBackend, type SftpServer, startSftp } from '@urlfs/testing';
import { afterAll, beforeAll } from 'vitest';

let server: SftpServer;
beforeAll(async () => void (server = await startSftp({ server: 'openssh' })));
afterAll(() => server?.stop());

await describeBackend('sftp: on OpenSSH', { backend: sftpBackend, root: () => server.url });
