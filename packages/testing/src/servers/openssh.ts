import type { SftpRecipe } from './sftp.js';

/** Without privileges sshd serves its own user ID only, and cannot check passwords. */
export const openSSH: SftpRecipe = {
  name: 'OpenSSH',
  packages: ['openssh-server', 'libnss-wrapper'],
  async configure(sandbox, { port, username, directory, hostKeyFiles, authorizedKeys, deny }) {
    const denied = deny.length > 0 ? ` -P ${deny.join()}` : '';
    const lines = [
      `ListenAddress ${sandbox.listenAddress}:${port}`,
      ...hostKeyFiles.map((file) => `HostKey "${file}"`),
      `AuthorizedKeysFile "${authorizedKeys}"`,
      'PidFile none',
      'StrictModes no',
      'UsePAM no',
      'PasswordAuthentication no',
      'KbdInteractiveAuthentication no',
      'PermitUserRC no',
      'DisableForwarding yes',
      'LogLevel ERROR',
      // Not internal-sftp: it closes the descriptors of nss_wrapper, which then seeks in the files that reuse them.
      `Subsystem sftp ${sandbox.locate('/usr/lib/openssh/sftp-server')} -u 022${denied}`,
    ];
    const config = await sandbox.writeFile('sshd_config', `${lines.join('\n')}\n`);
    // A user database of its own makes the server independent of the machine's accounts and their home directories.
    const { uid, gid } = sandbox.user;
    const environment = [
      `LD_PRELOAD=${sandbox.locate('/usr/lib/{arch}/libnss_wrapper.so')}`,
      `NSS_WRAPPER_PASSWD=${await sandbox.writeFile('passwd', `${username}:*:${uid}:${gid}::${directory}:/bin/sh\n`)}`,
      `NSS_WRAPPER_GROUP=${await sandbox.writeFile('group', `${username}:*:${gid}:\n`)}`,
    ];
    return { program: 'env', args: [...environment, sandbox.locate('/usr/sbin/sshd'), '-D', '-e', '-f', config] };
  },
};
