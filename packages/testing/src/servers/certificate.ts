import { join } from 'node:path/posix';
import type { Sandbox } from '../launch/launcher.js';
import { RELAY_HOSTS } from '../launch/ports.js';

/** Paths of PEM files. */
export interface Certificate {
  /** The authority, for clients in this process. The other paths are the sandbox's. */
  readonly caFile: string;
  readonly authorityFile: string;
  readonly certificateFile: string;
  readonly keyFile: string;
}

/** Not RSA, whose keys take longer to make than a server takes to start. */
const NEW_KEY = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256'];

/** A throw-away authority, and its certificate for `localhost`, 127.0.0.1 and relays. The sandbox needs `openssl`. */
export async function makeCertificate(sandbox: Sandbox): Promise<Certificate> {
  const config = await sandbox.writeFile('tls/openssl.cnf', '[req]\ndistinguished_name = name\n[name]\n');
  const file = (name: string): string => join(sandbox.directory, 'tls', name);
  const issue = (name: string, subject: string, ...more: string[]): Promise<string> =>
    sandbox.run(sandbox.locate('/usr/bin/openssl'), [
      ...['req', '-config', config, '-x509', '-days', '30', '-nodes', ...NEW_KEY, '-subj', `/CN=${subject}`],
      ...['-keyout', file(`${name}.key`), '-out', file(`${name}.pem`), ...more],
    ]);
  await issue('ca', 'urlfs test authority', '-addext', 'basicConstraints=critical,CA:TRUE');
  const signed = ['-CA', file('ca.pem'), '-CAkey', file('ca.key')];
  const addresses = ['127.0.0.1', ...RELAY_HOSTS].map((address) => `IP:${address}`).join();
  await issue('server', 'localhost', ...signed, '-addext', `subjectAltName=DNS:localhost,${addresses}`);
  return {
    caFile: await sandbox.expose(file('ca.pem')),
    authorityFile: file('ca.pem'),
    certificateFile: file('server.pem'),
    keyFile: file('server.key'),
  };
}
