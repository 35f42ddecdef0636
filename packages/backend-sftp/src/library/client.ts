import type ssh2 from 'ssh2';
import type { Client } from 'ssh2';
import { insideClient } from './internals.js';

export type Ssh2 = typeof ssh2;

export async function loadSsh2(): Promise<Ssh2> {
  return (await import('ssh2')).default;
}

/** ssh2 first asks whether a key would do. That spares an agent a signature, but only delays a key that we hold. */
export function signWithoutAsking(client: Client): void {
  const protocol = insideClient(client)._protocol;
  const send = protocol.authPK.bind(protocol);
  protocol.authPK = (username, key, algorithm, sign) =>
    !sign && key.isPrivateKey() ? protocol._handlers.USERAUTH_PK_OK(protocol) : send(username, key, algorithm, sign);
}

/** Sends the first attempt to log in right behind the request for that service, to a server known to take it. */
export function attemptWithoutWaiting(client: Client): void {
  const protocol = insideClient(client)._protocol;
  const request = protocol.service.bind(protocol);
  const { SERVICE_ACCEPT: attempt } = protocol._handlers;
  protocol.service = (name) => {
    request(name);
    if (!insideClient(client)._remoteVer.startsWith('OpenSSH')) return;
    protocol._handlers.SERVICE_ACCEPT = () => undefined;
    attempt(protocol, name);
  };
}

/** ssh2 would have the server sign with each of its host keys, for a list that we have no use for. */
export function declineGlobalRequests(client: Client): void {
  insideClient(client)._protocol._handlers.GLOBAL_REQUEST = (protocol, _name, wantsReply) => {
    if (wantsReply) protocol.requestFailure();
  };
}

/** Whether ssh2 may still need the input that it has just parsed. Channels from `openChannel` keep none of it. */
export function keepsInput(client: Client, input: Uint8Array): boolean {
  const { _authenticated, _kexinit, _decipher } = insideClient(client)._protocol;
  return !_authenticated || _kexinit !== undefined || _decipher?._packet?.buffer === input.buffer;
}

/** ssh2's own keepalive has a timer that would keep the process alive. */
export function sendKeepalive(client: Client): void {
  insideClient(client)._protocol.ping();
}
