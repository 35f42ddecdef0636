// Does what read-urlfs.js does, and then prints the address of each script that the process has loaded.
import { Session } from 'node:inspector';

const session = new Session();
const scripts: string[] = [];
session.connect();
session.on('Debugger.scriptParsed', ({ params }) => scripts.push(params.url));
session.post('Debugger.enable');
await import('./read-urlfs.js');
process.once('beforeExit', () => console.log(['', ...scripts].join('\n')));
