import { sftpClient } from '../logins.js';

export async function connect(job) {
  const client = await sftpClient(job);
  const at = (name) => `${job.endpoint.root}/${name}`;
  return {
    upload: (path, name) => client.fastPut(path, at(name)),
    download: (name, path) => client.fastGet(at(name), path),
    uploadTree: (path, name) => client.uploadDir(path, at(name), { useFastput: true }),
    downloadTree: (name, path) => client.downloadDir(at(name), path, { useFastget: true }),
    remove: (name) => client.rmdir(at(name), true),
    close: () => client.end(),
  };
}
