import type { RootOptions } from '@urlfs/core';
import { APACHE } from './apache.js';
import { makeCertificate } from './certificate.js';
import { NGINX } from './nginx.js';
import { type DiskOptions, launch, type TestServer } from './server.js';
import type { Site } from './site.js';

export interface HttpServerOptions extends DiskOptions {
  /** The default is `nginx`. */
  server?: 'nginx' | 'apache';
  /** False gives a plain web server, which only serves what is put in `directory`. The default is true. */
  webdav?: boolean;
  tls?: boolean;
  /** Demands a login, which `url` then holds. `digest` needs Apache. */
  authentication?: 'basic' | 'digest';
  /** Further lines of configuration: for nginx in its `server` block, for Apache at the top level. */
  config?: readonly string[];
}

export interface HttpServer extends TestServer {
  /** The scheme, host and port, without credentials. */
  readonly origin: string;
  /** Where `url` is on disk. Its parent is the top of the site. */
  readonly directory: string;
  /** For `at()`: with `tls`, the certificate's authority. */
  readonly options: RootOptions & { readonly caFile?: string };
  /** A file with a line for each request that has ended: the method, the target and the status. */
  readonly accessLog: string;
}

const ACCOUNT = { username: 'tester', password: 'open sesame/7' };

/** Starts a web server, by default nginx with WebDAV. */
export function startHttp(options: HttpServerOptions = {}): Promise<HttpServer> {
  const { server = 'nginx', webdav = true, tls = false, authentication, config = [], capacity } = options;
  const recipe = server === 'nginx' ? NGINX : APACHE;
  const needs = { packages: [...recipe.packages, 'openssl'], shared: ['site', 'logs'] };
  return launch(server, needs, async (sandbox) => {
    const site: Site = {
      port: await sandbox.freePort(),
      root: await sandbox.mkdir('site'),
      accessLog: await sandbox.writeFile('logs/access.log', ''),
      webdav,
      certificate: tls ? await makeCertificate(sandbox) : undefined,
      login: authentication && { scheme: authentication, ...ACCOUNT },
      config,
    };
    const directory = await sandbox.volume('site/files', capacity);
    const daemon = await recipe.start(sandbox, site);
    const { port, certificate } = site;
    const accessLog = await sandbox.expose(site.accessLog);
    const origin = `${tls ? 'https' : 'http'}://127.0.0.1:${port}`;
    const login = authentication ? `${ACCOUNT.username}:${encodeURIComponent(ACCOUNT.password)}@` : '';
    const url = `${origin.replace('//', `//${login}`)}/files`;
    const trust = certificate ? { caFile: certificate.caFile } : {};
    return { url, port, origin, directory, accessLog, options: trust, restart: () => daemon.restart() };
  });
}
