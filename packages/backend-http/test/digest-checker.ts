import { createHash } from 'node:crypto';
import type { Handler } from './support.js';

const REALM = 'a, b';
const NONCE = 'bm9uY2U=';

/** The server's side of Digest. It offers Basic too, and accepts only the given algorithm. */
export function digestChecker(login: { username: string; password: string }, algorithm: string): Handler {
  const hash = (...parts: unknown[]) =>
    createHash(algorithm.startsWith('MD5') ? 'md5' : 'sha256')
      .update(parts.join(':'))
      .digest('hex');
  const challenges = [
    `Digest realm="${REALM}", nonce="${NONCE}", opaque="o", qop="auth,auth-int", algorithm=${algorithm}`,
    'Basic realm="other"',
  ];
  return ({ method, url, headers }, response) => {
    const pairs = Buffer.from(headers.authorization ?? '', 'latin1')
      .toString()
      .matchAll(/(\w+)=(?:"([^"]*)"|([^, ]*))/g);
    const sent = Object.fromEntries([...pairs].map(([, name, quoted, plain]) => [name, quoted ?? plain]));
    const secret = hash(login.username, REALM, login.password);
    const key = algorithm.endsWith('-sess') ? hash(secret, NONCE, sent.cnonce) : secret;
    const expected = hash(key, NONCE, sent.nc, sent.cnonce, 'auth', hash(method, url));
    const valid = sent.response === expected && sent.username === login.username && sent.opaque === 'o';
    return valid ? response.end('welcome') : response.writeHead(401, { 'www-authenticate': challenges }).end();
  };
}
