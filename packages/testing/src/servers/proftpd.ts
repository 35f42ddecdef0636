import { dirname, join } from 'node:path/posix';
import type { FtpRecipe } from './ftp.js';

const USERNAME = 'tester';

export const proftpd: FtpRecipe = {
  packages: ['proftpd-core', 'proftpd-mod-crypto'],
  username: USERNAME,
  async start(sandbox, { port, directory, password, passivePorts, tls, config }) {
    const { uid, gid } = sandbox.user;
    const hash = (await sandbox.run('openssl', ['passwd', '-1', password])).trim();
    const users = await sandbox.writeFile('users', `${USERNAME}:${hash}:${uid}:${gid}::${directory}:/bin/sh\n`, 0o600);
    const lines = [
      'ServerType standalone',
      `DefaultAddress ${sandbox.listenAddress}`,
      ...(sandbox.container ? ['MasqueradeAddress 127.0.0.1'] : []),
      'SocketBindTight on',
      'UseIPv6 off',
      'UseReverseDNS off',
      'TcpBackLog 128',
      `Port ${port}`,
      `PassivePorts ${passivePorts.first} ${passivePorts.last}`,
      `PidFile ${join(sandbox.directory, 'pid')}`,
      `ScoreboardFile ${join(sandbox.directory, 'scoreboard')}`,
      'DelayTable none',
      'DelayEngine off',
      'WtmpLog off',
      'ControlsEngine off',
      `User ${sandbox.user.name}`,
      `Group ${(await sandbox.run('id', ['-gn'])).trim()}`,
      'TransferLog none',
      'AuthOrder mod_auth_file.c',
      `AuthUserFile ${users}`,
      'RequireValidShell off',
      'UseFtpUsers off',
      'Umask 022',
      'AllowOverwrite on',
      'AllowStoreRestart on',
    ];
    if (tls) {
      lines.push(
        `ModulePath ${dirname(sandbox.locate('/usr/lib/proftpd/mod_tls.so'))}`,
        'LoadModule mod_tls.c',
        'TLSEngine on',
        'TLSRequired on',
        `TLSECCertificateFile ${tls.certificateFile}`,
        `TLSECCertificateKeyFile ${tls.keyFile}`,
        ...(tls.implicit ? ['TLSOptions UseImplicitSSL'] : []),
      );
    }
    const file = await sandbox.writeFile('proftpd.conf', [...lines, ...config, ''].join('\n'));
    return sandbox.start(sandbox.locate('/usr/sbin/proftpd'), ['--nodaemon', '--config', file], { port });
  },
};
