import type { Contender } from './contender.js';

export const scp: Contender = {
  name: 'scp',
  takes: ({ action, endpoint }) => endpoint.protocol === 'SFTP' && (action === 'up' || action === 'down'),
  command({ action, endpoint: { host, port, root, username, ssh }, remote, local, files }) {
    if (!ssh) throw new Error('scp needs an SSH server');
    const path = `${username}@${host}:${root}/${remote}`;
    const login = [`-P${port}`, `-i${ssh.identityFile}`, `-oUserKnownHostsFile=${ssh.home}/.ssh/known_hosts`];
    const operands = action === 'up' ? [local, path] : [path, local];
    return { argv: [ssh.scp, '-F/dev/null', '-B', ...login, ...(files ? ['-r'] : []), ...operands] };
  },
};
