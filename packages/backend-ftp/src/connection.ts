import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { StorageError } from '@urlfs/core';
import { hasCode } from '@urlfs/core/internal';
import type { Charset, Wire } from './charset.js';
import { Control } from './control.js';
import { refusal, type Reply, succeeded } from './errors.js';
import { askFeatures, type Features } from './features.js';
import type { Settings } from './options.js';
import { Session } from './session.js';

type Credentials = Record<'username' | 'password', Wire>;

const CROWDED = /too many|maximum (number|of)|limit|try again/i;
/** The protocol has a client wait for each reply. These servers are known to keep a command that comes sooner. */
const PIPELINES = /\b(ProFTPD|vsFTPd)\b/;
const LOGGED_IN = 230;
const TURNED_AWAY = [421, 430, 530];

/** Logs in to one server, as often as the pool asks. */
export class Connector {
  /** Known after the first login. */
  features: Features | undefined;
  readonly #settings: Settings;
  #tls: ConnectionOptions | undefined;
  #gavePassword = false;
  #mayPipeline: boolean;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#mayPipeline = settings.pipelining;
  }

  /** A firewall on the way may not follow what the server can. From now on, new sessions wait for each reply. */
  stopPipelining(): void {
    this.#mayPipeline = false;
  }

  connect(charset: Charset, signal: AbortSignal): Promise<Session> {
    return this.#connect(charset, signal, this.#mayPipeline);
  }

  /** A login that fails amid commands that went out together is made once more, with one at a time. */
  async #connect(charset: Charset, signal: AbortSignal, mayPipeline: boolean): Promise<Session> {
    const { host, port, tls, username, password } = this.#settings;
    const credentials = { username: charset.encode(username), password: charset.encode(password) };
    if (tls) this.#tls ??= await tlsOptions(this.#settings);
    signal.throwIfAborted();
    const control = new Control(host, port, charset);
    const close = (): void => control.close();
    signal.addEventListener('abort', close);
    control.onStumble = () => this.stopPipelining();
    try {
      await this.#greet(control, mayPipeline);
      return new Session(control, await this.#logIn(control, credentials, charset), charset);
    } catch (error) {
      const again = !hasCode(error, 'EFBIG') && (await mayHaveStumbled(control));
      close();
      if (!again) throw error;
    } finally {
      signal.removeEventListener('abort', close);
    }
    const session = await this.#connect(charset, signal, false);
    this.stopPipelining();
    return session;
  }

  async #greet(control: Control, mayPipeline: boolean): Promise<void> {
    const { tls } = this.#settings;
    if (this.#tls && tls === 'implicit') await control.startTls(this.#tls);
    const greeting = await control.finalReply();
    if (!succeeded(greeting)) throw refusal(greeting, 'ECONNECTION');
    control.pipelines = mayPipeline && PIPELINES.test(greeting.text);
    if (!this.#tls || tls === 'implicit') return;
    const reply = await control.ask('AUTH TLS');
    if (!succeeded(reply)) throw unprotected('the connection', reply);
    await control.startTls(this.#tls);
  }

  /** Where the server pipelines, nothing waits for a reply but a password that it has not taken before. */
  async #logIn(control: Control, { username, password }: Credentials, charset: Charset): Promise<Features> {
    const named = control.ask(`USER ${username}`);
    const wantsPassword = (this.#gavePassword && control.pipelines) || (await named).code === 331;
    const replies = Promise.all([named, wantsPassword ? control.ask(`PASS ${password}`) : named]);
    const admitted = replies.then(([first, second]) => this.#checkAdmitted(first.code === 331 ? second : first));
    if (!control.pipelines) await admitted;
    const prepared = this.#prepare(control, charset);
    // A refused login is the cause of whatever else fails.
    prepared.catch(() => undefined);
    await admitted;
    this.#gavePassword = wantsPassword;
    const features = await prepared;
    // Where no password is needed, only questions overlap, and their refusal would pass for a lack of features.
    if (control.pipelines && !wantsPassword && features.home === undefined) {
      throw new StorageError('ECONNECTION', 'the server does not name its login directory');
    }
    return (this.features ??= features);
  }

  #checkAdmitted(reply: Reply): void {
    if (succeeded(reply)) return;
    if (CROWDED.test(reply.text)) throw refusal(reply, 'ECONNECTION');
    // Once the credentials have worked, the likelier cause is a limit on sessions.
    throw new StorageError('EAUTH', refusal(reply, 'EAUTH').reason, { retryable: this.features !== undefined });
  }

  async #prepare(control: Control, charset: Charset): Promise<Features> {
    const agreed = Promise.all([this.#tls && protectData(control), chooseBinary(control)]);
    const features = this.features ?? (await Promise.all([askFeatures(control, !charset.isUtf8), agreed]))[0];
    setOptions(control, features, charset);
    await agreed;
    return features;
  }
}

/** Never if the server has refused the password, which a firewall's own replies may have overtaken. */
async function mayHaveStumbled(control: Control): Promise<boolean> {
  const admitted = (): boolean => control.heard.has(LOGGED_IN);
  const refused = (): boolean => TURNED_AWAY.some((code) => control.heard.has(code));
  if (!control.hasOverlapped) return false;
  if (!admitted() && !refused()) await control.answered();
  return admitted() || !refused();
}

async function protectData(control: Control): Promise<void> {
  const [, reply] = await Promise.all([control.ask('PBSZ 0'), control.ask('PROT P')]);
  if (!succeeded(reply)) throw unprotected('the data', reply);
}

async function chooseBinary(control: Control): Promise<void> {
  const reply = await control.ask('TYPE I');
  if (!succeeded(reply)) throw new StorageError('ENOTSUP', `the server refuses binary mode: ${reply.shown}`);
}

/** Nothing depends on the replies, so only the next command's turn waits for them. */
function setOptions(control: Control, { escapesIAC, utf8, factsAreOff, facts }: Features, charset: Charset): void {
  const tell = (command: Wire): void => void control.ask(command).catch(() => undefined);
  control.escapesIAC = escapesIAC;
  if (utf8) tell(`OPTS UTF8 ${charset.isUtf8 ? 'ON' : 'OFF'}`);
  if (factsAreOff) tell(`OPTS MLST ${facts.join(';')};`);
}

function unprotected(what: string, { shown }: Reply): StorageError {
  return new StorageError('ENOTSUP', `the server refuses to protect ${what} with TLS: ${JSON.stringify(shown)}`);
}

async function tlsOptions({ host, authorities }: Settings): Promise<ConnectionOptions> {
  const secureContext = await authorities.secureContext();
  return { host, servername: isIP(host) ? undefined : host, rejectUnauthorized: true, secureContext };
}
