import { sftpBackend } from '@urlfs/backend-sftp';
import { startSftp } from '@urlfs/testing';
import { describeInContainer } from './support.js';

await describeInContainer('sshd', sftpBackend, () => startSftp());
