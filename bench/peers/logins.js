import { readFileSync } from 'node:fs';

export function s3Options({ host, port, username, password }) {
  return {
    endpoint: `http://${host}:${port}`,
    region: 'us-east-1',
    forcePathStyle: true,
    credentials: { accessKeyId: username, secretAccessKey: password },
  };
}

export async function sftpClient({ endpoint: { host, port, username, ssh }, concurrency }) {
  const { default: Client } = await import('ssh2-sftp-client');
  const client = new Client();
  // It adds listeners for each call under way.
  client.client.setMaxListeners(0);
  await client.connect({ host, port, username, privateKey: readFileSync(ssh.identityFile), promiseLimit: concurrency });
  return client;
}
