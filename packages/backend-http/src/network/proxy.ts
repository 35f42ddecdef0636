import type { Socket } from 'node:net';
import { StorageError } from '@urlfs/core';
import { tunnelError } from '../errors.js';
import { unescaped } from '../paths.js';
import { isSuccess } from './message.js';
import { portOf, requestOn } from './sockets.js';

/** What the environment says for an origin. As with curl, lower case wins, and each scheme has its own variable. */
export function proxyFor(origin: URL): URL | undefined {
  const name = origin.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const given = variable(name);
  if (given === '') return undefined;
  const proxy = URL.parse(given.includes('://') ? given : `http://${given}`);
  if (!proxy || !/^https?:$/.test(proxy.protocol)) {
    throw new StorageError('EINVAL', `${name} must be an http: or https: URL, such as http://proxy:3128`);
  }
  const exemptions =
    variable('NO_PROXY')
      .toLowerCase()
      .match(/[^,\s]+/g) ?? [];
  return exemptions.some((exemption) => covers(exemption, origin)) ? undefined : proxy;
}

export function proxyLogin({ username, password }: URL): Record<string, string> {
  if (username === '' && password === '') return {};
  return { 'proxy-authorization': `Basic ${btoa(unescaped(`${username}:${password}`))}` };
}

/** Resolves when a socket to the proxy leads on to the origin. */
export function openTunnel(socket: Socket, proxy: URL, origin: URL): Promise<void> {
  const host = `${origin.hostname}:${portOf(origin)}`;
  return new Promise((resolve, reject) => {
    requestOn(socket, 'CONNECT', host, { host, ...proxyLogin(proxy) })
      .on('connect', ({ statusCode: status = 0 }) => (isSuccess({ status }) ? resolve() : reject(tunnelError(status))))
      .on('error', reject)
      .end();
  });
}

/** An entry of NO_PROXY is `*`, or a host with all its subdomains and perhaps a port. */
function covers(exemption: string, origin: URL): boolean {
  const [, host = '', port] = /^(?:\*?\.)?(.*?)(?::(\d+))?$/.exec(exemption) ?? [];
  if (port !== undefined && Number(port) !== portOf(origin)) return false;
  return exemption === '*' || `.${origin.hostname}`.endsWith(`.${host}`);
}

function variable(name: string): string {
  return process.env[name.toLowerCase()] || process.env[name] || '';
}
