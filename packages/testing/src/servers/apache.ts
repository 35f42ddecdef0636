import { createHash } from 'node:crypto';
import type { Sandbox } from '../launch/launcher.js';
import type { Site, WebServerRecipe } from './site.js';

const REALM = 'urlfs';
const MODULES = [
  ...['mpm_event', 'alias', 'dir', 'headers', 'mime', 'dav', 'dav_fs', 'ssl'],
  ...['auth_basic', 'auth_digest', 'authn_core', 'authn_file', 'authz_core', 'authz_user'],
];

export const APACHE: WebServerRecipe = {
  packages: ['apache2-bin'],
  async start(sandbox, site) {
    const file = await sandbox.writeFile('apache.conf', await configure(sandbox, site));
    const args = ['-d', sandbox.directory, '-f', file, '-DFOREGROUND'];
    return sandbox.start(sandbox.locate('/usr/sbin/apache2'), args, { port: site.port });
  },
};

async function configure(sandbox: Sandbox, site: Site): Promise<string> {
  const { certificate } = site;
  const state = await sandbox.mkdir('state');
  return [
    ...MODULES.map((name) => `LoadModule ${name}_module ${sandbox.locate(`/usr/lib/apache2/modules/mod_${name}.so`)}`),
    'ServerName 127.0.0.1',
    `Listen ${sandbox.listenAddress}:${site.port}`,
    `DefaultRuntimeDir ${state}`,
    `PidFile ${state}/pid`,
    `DavLockDB ${state}/locks`,
    // Apache reopens its log by name, which a pipe to another user's process does not allow.
    'ErrorLog "|$cat >&2"',
    `CustomLog ${site.accessLog} "%m %U%q %>s"`,
    `TypesConfig ${await sandbox.writeFile('types', 'text/html html\ntext/plain txt\n')}`,
    // One process with all its threads from the start, so that no test waits for Apache to grow.
    ...['StartServers 1', 'ServerLimit 1', 'ThreadLimit 128', 'ThreadsPerChild 128', 'MaxRequestWorkers 128'],
    'LimitRequestBody 0',
    `DocumentRoot ${site.root}`,
    ...(certificate
      ? [
          'SSLEngine on',
          `SSLCertificateFile ${certificate.certificateFile}`,
          `SSLCertificateKeyFile ${certificate.keyFile}`,
        ]
      : []),
    `<Directory ${site.root}>`,
    ...(site.webdav ? ['Dav On', 'DirectoryIndex disabled'] : []),
    ...(await access(sandbox, site)),
    '</Directory>',
    ...site.config,
  ].join('\n');
}

async function access(sandbox: Sandbox, { login }: Site): Promise<string[]> {
  if (!login) return ['Require all granted'];
  const { scheme, username, password } = login;
  const secret =
    scheme === 'basic'
      ? `{SHA}${createHash('sha1').update(password).digest('base64')}`
      : `${REALM}:${createHash('md5').update(`${username}:${REALM}:${password}`).digest('hex')}`;
  const users = await sandbox.writeFile('users', `${username}:${secret}\n`);
  return [`AuthType ${scheme}`, `AuthName ${REALM}`, `AuthUserFile ${users}`, 'Require valid-user'];
}
