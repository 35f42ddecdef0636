import { describeServer } from './support.js';

// Two connections are the fewest with which a call can run beside an open stream.
await describeServer({ server: 'proftpd', tls: 'explicit' }, { connections: 2 });
