import { randomBytes } from 'node:crypto';
import type { Daemon, Launcher, Needs, Sandbox } from '../launch/launcher.js';
import { makeCertificate } from './certificate.js';
import { proftpd } from './proftpd.js';
import { type DiskOptions, launch, type TestServer } from './server.js';
import { vsftpd } from './vsftpd.js';

export interface FtpServerOptions extends DiskOptions {
  /** vsftpd lists with LIST only. ProFTPD, the default, has MLSD. */
  server?: 'vsftpd' | 'proftpd';
  /** The server then demands TLS on all connections, and that data connections resume the login's TLS session. */
  tls?: 'explicit' | 'implicit';
  /** How many ports to keep for data connections. The default is 200, and 64 in a container, where each is costly. */
  passivePorts?: number;
  /** Further lines for the server's configuration file, in its own syntax. */
  config?: readonly string[];
}

export interface FtpServer extends TestServer {
  /** The login directory, on this machine's disk. */
  readonly directory: string;
  readonly username: string;
  readonly password: string;
  /** With `tls`: the authority that signed the server's certificate. */
  readonly caFile: string | undefined;
  readonly passivePorts: { readonly first: number; readonly last: number };
}

/** How to run one kind of FTP server. */
export interface FtpRecipe {
  readonly packages: readonly string[];
  readonly username: string;
  start(sandbox: Sandbox, plan: FtpPlan): Promise<Daemon>;
}

export interface FtpPlan extends Pick<FtpServer, 'port' | 'directory' | 'password' | 'passivePorts'> {
  readonly tls: { readonly implicit: boolean; readonly certificateFile: string; readonly keyFile: string } | undefined;
  readonly config: readonly string[];
}

const SCHEMES = { explicit: 'ftpes', implicit: 'ftps' };

export function startFtp({
  server = 'proftpd',
  tls,
  passivePorts,
  config = [],
  capacity,
}: FtpServerOptions = {}): Promise<FtpServer> {
  const recipe = { vsftpd, proftpd }[server];
  const passiveCount = (contained: boolean): number => passivePorts ?? (contained ? 64 : 200);
  const needs = ({ contained }: Launcher): Needs => ({
    packages: [...recipe.packages, 'openssl'],
    ports: 1 + passiveCount(contained),
    shared: ['files'],
  });
  return launch(server, needs, async (sandbox) => {
    const count = passiveCount(sandbox.container !== undefined);
    const port = await sandbox.freePort(1 + count);
    const details = {
      port,
      directory: await sandbox.mkdir('files'),
      username: recipe.username,
      password: randomBytes(12).toString('hex'),
      passivePorts: { first: port + 1, last: port + count },
    };
    const certificate = tls && (await makeCertificate(sandbox));
    const directory = await sandbox.volume('files', capacity);
    const daemon = await recipe.start(sandbox, {
      ...details,
      config,
      tls: certificate && { ...certificate, implicit: tls === 'implicit' },
    });
    const origin = `${tls ? SCHEMES[tls] : 'ftp'}://${details.username}:${details.password}@127.0.0.1:${port}`;
    const query = certificate ? `?caFile=${encodeURIComponent(certificate.caFile)}` : '';
    return {
      ...details,
      directory,
      url: `${origin}/${query}`,
      caFile: certificate?.caFile,
      restart: () => daemon.restart(),
    };
  });
}
