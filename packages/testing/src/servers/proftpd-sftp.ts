import { dirname, join } from 'node:path/posix';
import type { SftpRecipe } from './sftp.js';

const PASSWORD = 'sftp-test-password';
/** The password as crypt(3) hashes it. */
const HASH = '$6$urlfs$bIIYcODxIa.ocEbHpiCEAp98o73CsTx/HYEUEJ4CUFz6ik/s0b3yF5dR3cJn57ToJUCcTz3xI4TFvmUx.uEPr/';

export const proftpdSftp: SftpRecipe = {
  name: "ProFTPD's mod_sftp",
  packages: ['proftpd-mod-crypto', 'openssh-client'],
  password: PASSWORD,
  async configure(sandbox, { port, username, directory, hostKeyFiles, deny }) {
    if (deny.length > 0) throw new Error('only OpenSSH can deny chosen requests');
    const { uid, gid } = sandbox.user;
    const users = await sandbox.writeFile('passwd', `${username}:${HASH}:${uid}:${gid}::${directory}:/bin/sh\n`, 0o600);
    const lines = [
      `ModulePath "${dirname(sandbox.locate('/usr/lib/proftpd/mod_sftp.so'))}"`,
      'LoadModule mod_sftp.c',
      'ServerType standalone',
      `User ${sandbox.user.name}`,
      `Group ${(await sandbox.run('id', ['-gn'])).trim()}`,
      `DefaultAddress ${sandbox.listenAddress}`,
      'SocketBindTight on',
      'UseIPv6 off',
      'UseReverseDNS off',
      `Port ${port}`,
      `PidFile "${join(sandbox.directory, 'pid')}"`,
      'ScoreboardFile off',
      'DelayEngine off',
      'DelayTable none',
      'ControlsEngine off',
      'WtmpLog off',
      'TransferLog none',
      'AuthOrder mod_auth_file.c',
      `AuthUserFile "${users}"`,
      'RequireValidShell off',
      'UseFtpUsers off',
      'AllowOverwrite on',
      'AllowStoreRestart on',
      'Umask 022',
      'SFTPEngine on',
      'SFTPAuthMethods password',
      ...hostKeyFiles.map((file) => `SFTPHostKey "${file}"`),
    ];
    const config = await sandbox.writeFile('proftpd.conf', `${lines.join('\n')}\n`);
    return { program: sandbox.locate('/usr/sbin/proftpd'), args: ['--nodaemon', '--config', config] };
  },
};
