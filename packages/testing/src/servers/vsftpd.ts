import type { FtpRecipe } from './ftp.js';

/** Without root, vsftpd has only its anonymous account. That can have a password, but no SITE commands. */
export const vsftpd: FtpRecipe = {
  packages: ['vsftpd'],
  username: 'ftp',
  async start(sandbox, { port, directory, password, passivePorts, tls, config }) {
    const lines = [
      'listen=YES',
      `listen_address=${sandbox.listenAddress}`,
      'pasv_address=127.0.0.1',
      `listen_port=${port}`,
      `pasv_min_port=${passivePorts.first}`,
      `pasv_max_port=${passivePorts.last}`,
      'max_per_ip=0',
      'background=NO',
      'run_as_launching_user=YES',
      'seccomp_sandbox=NO',
      `ftp_username=${sandbox.user.name}`,
      'anonymous_enable=YES',
      'secure_email_list_enable=YES',
      `email_password_file=${await sandbox.writeFile('passwords', `${password}\n`)}`,
      'delay_failed_login=0',
      `anon_root=${directory}`,
      'anon_umask=022',
      'anon_world_readable_only=NO',
      'write_enable=YES',
      'anon_upload_enable=YES',
      'anon_mkdir_write_enable=YES',
      'anon_other_write_enable=YES',
    ];
    if (tls) {
      lines.push(
        'ssl_enable=YES',
        `implicit_ssl=${tls.implicit ? 'YES' : 'NO'}`,
        `rsa_cert_file=${tls.certificateFile}`,
        `rsa_private_key_file=${tls.keyFile}`,
        'ssl_ciphers=HIGH',
        'allow_anon_ssl=YES',
        'force_anon_logins_ssl=YES',
        'force_anon_data_ssl=YES',
        'require_ssl_reuse=YES',
      );
    }
    const file = await sandbox.writeFile('vsftpd.conf', [...lines, ...config, ''].join('\n'));
    return sandbox.start(sandbox.locate('/usr/sbin/vsftpd'), [file], { port });
  },
};
