import { connect } from 'node:net';
import { StorageError } from '@urlfs/core';
import type { AuthHandlerMiddleware, ClientErrorExtensions, ServerHostKeyAlgorithm } from 'ssh2';
import { Connection } from '../connection.js';
import { loadSsh2, type Ssh2 } from '../library.js';
import type { Settings } from '../options.js';
import { Authentication } from './authentication.js';
import { type Destination, destinationOf } from './destination.js';
import { findKeys, type Keys } from './keys.js';
import { signsWith, type Trust, trustFor } from './trust.js';

interface Plan {
  readonly ssh2: Ssh2;
  readonly settings: Settings;
  readonly destination: Destination;
  readonly keys: Keys;
  readonly trust: Trust;
}

type SshError = Error & ClientErrorExtensions;

/** The local files are read anew each time, so that a rotated key or a newly trusted host needs no restart. */
export async function logIn(settings: Settings, signal: AbortSignal): Promise<Connection> {
  const [ssh2, destination] = await Promise.all([loadSsh2(), destinationOf(settings)]);
  const [keys, trust] = await Promise.all([findKeys(ssh2, settings, destination), trustFor(settings, destination)]);
  const plan = { ssh2, settings, destination, keys, trust };
  return connectWith(plan, trust.algorithms, signal);
}

/** A fingerprint does not tell its key's type, so with a pinned one the server is asked for each of its keys. */
async function connectWith(
  plan: Plan,
  algorithms: readonly ServerHostKeyAlgorithm[],
  signal: AbortSignal,
): Promise<Connection> {
  let others: ServerHostKeyAlgorithm[] = [];
  try {
    return await attempt(plan, algorithms, signal, (key) => (others = algorithms.filter((it) => !signsWith(key, it))));
  } catch (error) {
    if (!plan.settings.fingerprints || others.length === 0 || others.length === algorithms.length) throw error;
    return connectWith(plan, others, signal).catch((next: unknown) => {
      const noOtherFits =
        next instanceof StorageError && (next.code === 'EHOSTKEY' || /no matching host key/.test(next.reason));
      throw noOtherFits ? error : next;
    });
  }
}

function attempt(
  { ssh2, settings, destination, keys, trust }: Plan,
  algorithms: readonly ServerHostKeyAlgorithm[],
  signal: AbortSignal,
  onUntrusted: (key: Buffer) => void,
): Promise<Connection> {
  signal.throwIfAborted();
  const { host, port, username, keepaliveInterval } = destination;
  const socket = connect({ host, port, noDelay: true }).unref();
  const client = new ssh2.Client();
  return new Promise<Connection>((resolve, reject) => {
    const authentication = new Authentication(settings, username, keys, reject);
    const authHandler: AuthHandlerMiddleware = (accepted, _partial, next) => {
      const method = authentication.next(accepted);
      if (method) next(method);
      else reject(authentication.refusal());
    };
    const hostVerifier = (key: Buffer): boolean => {
      const objection = trust.objection(key);
      if (!objection) return true;
      onUntrusted(key);
      reject(objection);
      return false;
    };
    signal.addEventListener('abort', () => reject(signal.reason as Error));
    // These listeners stay for the client's whole life, so that no late error is unhandled.
    client.on('error', (error: SshError) => {
      // ssh2 goes on to the next credential.
      if (error.level === 'agent') authentication.note(`the agent failed (${error.message})`);
      else reject(loginFailure(error, authentication));
    });
    client.on('close', () => reject(new StorageError('ECONNECTION', 'the server hung up during the login')));
    client.on('change password', () =>
      reject(new StorageError('EAUTH', 'the password has expired; change it with ssh')),
    );
    client.on('ready', () =>
      client.sftp((cause, channel) => {
        if (cause) reject(socket.readable ? noSftp(cause) : loginFailure(cause, authentication));
        else resolve(new Connection({ client, socket, channel, keepaliveInterval }));
      }),
    );
    // Core has the deadline. ssh2's default ciphers already start with AES-GCM, the fastest.
    client.connect({
      sock: socket,
      username,
      authHandler,
      hostVerifier,
      readyTimeout: 0,
      algorithms: { serverHostKey: [...algorithms] },
    });
  }).catch((error: unknown) => {
    socket.destroy();
    throw error;
  });
}

function loginFailure(cause: SshError, authentication: Authentication): Error {
  if (cause.level === 'client-socket') return cause;
  if (cause.level === 'client-authentication' || /authentication/i.test(cause.message)) {
    authentication.note(cause.message);
    return authentication.refusal();
  }
  const retryable = cause.level !== 'handshake';
  return new StorageError('ECONNECTION', `no SSH session came about (${cause.message})`, { cause, retryable });
}

function noSftp(cause: Error): StorageError {
  const advice = 'check that the account may use SFTP, and that its shell prints nothing at login';
  return new StorageError('ECONNECTION', `the login worked, but SFTP did not start (${cause.message}); ${advice}`, {
    cause,
    retryable: false,
  });
}
