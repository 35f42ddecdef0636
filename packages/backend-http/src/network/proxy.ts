import { StorageError } from '@urlfs/core';

export interface ProxySettings {
  readonly httpProxy: string;
  readonly httpsProxy: string;
  readonly noProxy: string;
}

/** What the environment says for one scheme. As with curl, lower case wins, and each scheme has its own variable. */
export function proxySettings(protocol: string): ProxySettings {
  const name = protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const given = variable(name);
  const proxy = given === '' || given.includes('://') ? given : `http://${given}`;
  if (proxy !== '' && !/^https?:$/.test(URL.parse(proxy)?.protocol ?? '')) {
    throw new StorageError('EINVAL', `${name} must be an http: or https: URL, such as http://proxy:3128`);
  }
  // Without a proxy for https:, undici takes the one for http:, so one agent serves either.
  return { httpProxy: proxy, httpsProxy: '', noProxy: variable('NO_PROXY') };
}

function variable(name: string): string {
  return process.env[name.toLowerCase()] || process.env[name] || '';
}
