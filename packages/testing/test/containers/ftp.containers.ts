import { ftpBackend } from '@urlfs/backend-ftp';
import { startFtp } from '@urlfs/testing';
import { describeInContainer } from './support.js';

await describeInContainer('vsftpd', ftpBackend, () => startFtp({ server: 'vsftpd' }));
