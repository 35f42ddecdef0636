import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { StorageError } from '@urlfs/core';
import type { Charset, Wire } from './charset.js';
import type { Control } from './control.js';
import { refusal, type Reply, succeeded } from './errors.js';
import { askFeatures, type Features } from './features.js';
import type { FtpOptions } from './options.js';
import { Session } from './session.js';

const CROWDED = /too many|maximum (number|of)|limit|try again/i;

/** Logs in to one server, as often as the pool asks. */
export class Connector {
  /** Known after the first login. */
  features: Features | undefined;
  readonly #options: FtpOptions;
  #tls: ConnectionOptions | undefined;

  constructor(options: FtpOptions) {
    this.#options = options;
  }

  async connect(charset: Charset, signal: AbortSignal): Promise<Session> {
    const { host, port, tls, username, password } = this.#options;
    const credentials = { username: charset.encode(username), password: charset.encode(password) };
    if (tls) this.#tls ??= await tlsOptions(this.#options);
    const { Control } = await import('./control.js');
    signal.throwIfAborted();
    const control = new Control(host, port, charset);
    const close = (): void => control.close();
    signal.addEventListener('abort', close);
    try {
      await this.#greet(control);
      await this.#logIn(control, credentials);
      return new Session(control, await this.#prepare(control, charset), charset);
    } catch (error) {
      close();
      throw error;
    } finally {
      signal.removeEventListener('abort', close);
    }
  }

  async #greet(control: Control): Promise<void> {
    const { tls } = this.#options;
    if (this.#tls && tls === 'implicit') await control.startTls(this.#tls);
    const greeting = await control.finalReply();
    if (!succeeded(greeting)) throw refusal(greeting, 'ECONNECTION');
    if (!this.#tls || tls === 'implicit') return;
    const reply = await control.ask('AUTH TLS');
    if (!succeeded(reply)) throw unprotected('the connection', reply);
    await control.startTls(this.#tls);
  }

  async #logIn(control: Control, { username, password }: Record<'username' | 'password', Wire>): Promise<void> {
    let reply = await control.ask(`USER ${username}`);
    if (reply.code === 331) reply = await control.ask(`PASS ${password}`);
    if (succeeded(reply)) return;
    if (CROWDED.test(reply.text)) throw refusal(reply, 'ECONNECTION');
    // Once the credentials have worked, the likelier cause is a limit on sessions.
    throw new StorageError('EAUTH', refusal(reply, 'EAUTH').reason, { retryable: this.features !== undefined });
  }

  async #prepare(control: Control, charset: Charset): Promise<Features> {
    if (this.#tls) {
      await control.ask('PBSZ 0');
      const reply = await control.ask('PROT P');
      if (!succeeded(reply)) throw unprotected('the data', reply);
    }
    const binary = await control.ask('TYPE I');
    if (!succeeded(binary)) throw new StorageError('ENOTSUP', `the server refuses binary mode: ${binary.shown}`);
    const features = (this.features ??= await askFeatures(control, !charset.isUtf8));
    control.escapesIAC = features.escapesIAC;
    if (features.utf8) await control.ask(`OPTS UTF8 ${charset.isUtf8 ? 'ON' : 'OFF'}`);
    if (features.factsAreOff) await control.ask(`OPTS MLST ${features.facts.join(';')};`);
    return features;
  }
}

function unprotected(what: string, { shown }: Reply): StorageError {
  return new StorageError('ENOTSUP', `the server refuses to protect ${what} with TLS: ${JSON.stringify(shown)}`);
}

async function tlsOptions({ host, authorities }: FtpOptions): Promise<ConnectionOptions> {
  const secureContext = await authorities.secureContext();
  return { host, servername: isIP(host) ? undefined : host, rejectUnauthorized: true, secureContext };
}
