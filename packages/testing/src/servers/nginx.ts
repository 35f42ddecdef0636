import type { Sandbox } from '../launch/launcher.js';
import type { Site, WebServerRecipe } from './site.js';

export const NGINX: WebServerRecipe = {
  packages: ['nginx-light', 'libnginx-mod-http-dav-ext'],
  async start(sandbox, site) {
    const file = await sandbox.writeFile('nginx.conf', await configure(sandbox, site));
    const args = ['-p', sandbox.directory, '-e', 'stderr', '-c', file];
    return sandbox.start(sandbox.locate('/usr/sbin/nginx'), args, { port: site.port });
  },
};

async function configure(sandbox: Sandbox, site: Site): Promise<string> {
  const { certificate, login } = site;
  if (login?.scheme === 'digest') throw new Error('nginx has no Digest authentication; use Apache');
  const temporary = await sandbox.mkdir('temporary');
  const users = login && (await sandbox.writeFile('users', `${login.username}:{PLAIN}${login.password}\n`));
  return [
    `load_module ${sandbox.locate('/usr/lib/nginx/modules/ngx_http_dav_ext_module.so')};`,
    'daemon off;',
    'pid nginx.pid;',
    'events { worker_connections 1024; }',
    'http {',
    ...['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${temporary}/${kind};`),
    "log_format requests '$request_method $request_uri $status';",
    `access_log ${site.accessLog} requests;`,
    'types { text/html html; text/plain txt; }',
    'default_type application/octet-stream;',
    'client_max_body_size 0;',
    'sendfile on;',
    'server {',
    `listen ${sandbox.listenAddress}:${site.port}${certificate ? ' ssl' : ''};`,
    `root ${site.root};`,
    ...(certificate
      ? [`ssl_certificate ${certificate.certificateFile};`, `ssl_certificate_key ${certificate.keyFile};`]
      : []),
    ...(users ? ['auth_basic urlfs;', `auth_basic_user_file ${users};`] : []),
    ...(site.webdav
      ? ['dav_methods PUT DELETE MKCOL COPY MOVE;', 'dav_ext_methods PROPFIND OPTIONS;', 'dav_access user:rw all:r;']
      : []),
    ...site.config,
    '}',
    '}',
  ].join('\n');
}
