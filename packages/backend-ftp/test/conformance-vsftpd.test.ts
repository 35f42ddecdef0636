import { describeServer } from './support.js';

await describeServer({ server: 'vsftpd' });
