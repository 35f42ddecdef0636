import { createHash, randomBytes } from 'node:crypto';
import type { Challenge } from './challenges.js';
import { type Request, targetOf } from './message.js';

export interface Login {
  readonly username: string;
  readonly password: string;
}

/** Node's name for each algorithm, the strongest first. */
const HASHES = new Map([
  ['SHA-512-256', 'sha512-256'],
  ['SHA-256', 'sha256'],
  ['MD5', 'md5'],
]);

/** Answers one Digest challenge (RFC 7616), for any number of requests. */
export class Digest {
  readonly #parameters: Challenge['parameters'];
  readonly #hashName: string;
  #uses = 0;

  private constructor({ parameters }: Challenge, hashName: string) {
    this.#parameters = parameters;
    this.#hashName = hashName;
  }

  static strongestOf(challenges: readonly Challenge[]): Digest | undefined {
    for (const [algorithm, hashName] of HASHES) {
      const challenge = challenges.find((offered) => isAnswerable(offered) && algorithmOf(offered) === algorithm);
      if (challenge) return new Digest(challenge, hashName);
    }
    return undefined;
  }

  authorization(request: Request, login: Login): string {
    const { realm = '', nonce = '', algorithm, opaque, qop } = Object.fromEntries(this.#parameters);
    const [username, password] = [asHeaderBytes(login.username), asHeaderBytes(login.password)];
    const uri = targetOf(request);
    const cnonce = randomBytes(16).toString('hex');
    const count = (++this.#uses).toString(16).padStart(8, '0');

    const secret = this.#hash(username, realm, password);
    const key = /-sess$/i.test(algorithm ?? '') ? this.#hash(secret, nonce, cnonce) : secret;
    const subject = this.#hash(request.method, uri);
    const response = this.#hash(key, nonce, ...(qop === undefined ? [] : [count, cnonce, 'auth']), subject);

    const fields = Object.entries({ username, realm, nonce, uri, response, opaque }).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}="${value.replace(/["\\]/g, '\\$&')}"`,
    );
    if (algorithm !== undefined) fields.push(`algorithm=${algorithm}`);
    if (qop !== undefined) fields.push('qop=auth', `nc=${count}`, `cnonce="${cnonce}"`);
    return `Digest ${fields.join(', ')}`;
  }

  #hash(...parts: string[]): string {
    return createHash(this.#hashName).update(parts.join(':'), 'latin1').digest('hex');
  }
}

function isAnswerable({ scheme, parameters }: Challenge): boolean {
  const protections = (parameters.get('qop') ?? 'auth').split(',').map((name) => name.trim());
  return scheme === 'digest' && parameters.has('nonce') && protections.includes('auth');
}

function algorithmOf({ parameters }: Challenge): string {
  return (parameters.get('algorithm') ?? 'MD5').toUpperCase().replace(/-SESS$/, '');
}

/** A header's string has one character for each byte. */
function asHeaderBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}
