import { setImmediate as nextTurn } from 'node:timers/promises';
import { StorageError } from '@urlfs/core';
import type { AuthHandlerMiddleware, ClientErrorExtensions, ServerHostKeyAlgorithm } from 'ssh2';
import { Connection, READ_WINDOW } from '../connection.js';
import { openChannel } from '../library/channel.js';
import {
  attemptWithoutWaiting,
  declineGlobalRequests,
  keepsInput,
  loadSsh2,
  signWithoutAsking,
  type Ssh2,
} from '../library/client.js';
import { reusePackets } from '../library/packets.js';
import type { Settings } from '../options.js';
import { Authentication } from './authentication.js';
import { type Destination, destinationOf } from './destination.js';
import { findKeys, type Keys } from './keys.js';
import { Line } from './line.js';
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
  const destination = await destinationOf(settings);
  signal.throwIfAborted();
  const line = new Line(destination);
  try {
    // Loading blocks the process, so the socket gets its turn first.
    const ssh2 = await nextTurn().then(loadSsh2);
    const [keys, trust] = await Promise.all([findKeys(ssh2, settings, destination), trustFor(settings, destination)]);
    return await connectWith({ ssh2, settings, destination, keys, trust }, line, trust.algorithms, signal);
  } catch (error) {
    line.socket.destroy();
    throw error;
  }
}

/** A fingerprint does not tell its key's type, so with a pinned one the server is asked for each of its keys. */
async function connectWith(
  plan: Plan,
  line: Line,
  algorithms: readonly ServerHostKeyAlgorithm[],
  signal: AbortSignal,
): Promise<Connection> {
  let others: ServerHostKeyAlgorithm[] = [];
  try {
    return await attempt(
      plan,
      line,
      algorithms,
      signal,
      (key) => (others = algorithms.filter((it) => !signsWith(key, it))),
    );
  } catch (error) {
    if (!plan.settings.fingerprints || others.length === 0 || others.length === algorithms.length) throw error;
    return connectWith(plan, new Line(plan.destination), others, signal).catch((next: unknown) => {
      const noOtherFits =
        next instanceof StorageError && (next.code === 'EHOSTKEY' || /no matching host key/.test(next.reason));
      throw noOtherFits ? error : next;
    });
  }
}

function attempt(
  { ssh2, settings, destination, keys, trust }: Plan,
  line: Line,
  algorithms: readonly ServerHostKeyAlgorithm[],
  signal: AbortSignal,
  onUntrusted: (key: Buffer) => void,
): Promise<Connection> {
  const { username, keepaliveInterval } = destination;
  const { socket } = line;
  const client = new ssh2.Client();
  return new Promise<Connection>((resolve, reject) => {
    signal.throwIfAborted();
    if (socket.destroyed) throw socket.errored ?? hungUp();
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
    client.on('close', () => reject(hungUp()));
    client.on('change password', () =>
      reject(new StorageError('EAUTH', 'the password has expired; change it with ssh')),
    );
    client.on('handshake', () => reusePackets(client, socket));
    client.on('ready', () => {
      openChannel(client, READ_WINDOW).then(
        (channel) => resolve(new Connection({ client, socket, channel, keepaliveInterval })),
        (cause: Error) => reject(socket.readable ? noSftp(cause) : loginFailure(cause, authentication)),
      );
    });
    // Core has the deadline. ssh2's default ciphers already start with AES-GCM, the fastest.
    client.connect({
      sock: socket,
      username,
      authHandler,
      hostVerifier,
      readyTimeout: 0,
      algorithms: { serverHostKey: [...algorithms] },
    });
    line.isKept = (input) => keepsInput(client, input);
    declineGlobalRequests(client);
    signWithoutAsking(client);
    if (authentication.startsBlind) attemptWithoutWaiting(client);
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

function hungUp(): StorageError {
  return new StorageError('ECONNECTION', 'the server hung up during the login');
}

function noSftp(cause: Error): StorageError {
  const advice = 'check that the account may use SFTP, and that its shell prints nothing at login';
  return new StorageError('ECONNECTION', `the login worked, but SFTP did not start (${cause.message}); ${advice}`, {
    cause,
    retryable: false,
  });
}
