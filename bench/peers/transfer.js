// Usage: node transfer.js <library> <job as JSON>
// A library's `connect` gives `upload` and `download` for one file, `remove` for a tree, and either `list` or its own
// `uploadTree` and `downloadTree`. `sync` and `close` are optional.
import { mkdir, readdir } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';

const job = JSON.parse(process.argv[3]);
const { action, local, remote, tree, concurrency } = job;
const { connect } = await import(`./libraries/${process.argv[2]}.js`);
const client = await connect(job);

async function inParallel(items, task) {
  const queue = items.values();
  const work = async () => {
    for (const item of queue) await task(item);
  };
  await Promise.all(Array.from({ length: concurrency }, work));
}

async function uploadTree() {
  const entries = await readdir(local, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  await inParallel(paths, (path) => client.upload(path, join(remote, relative(local, path))));
}

async function downloadTree() {
  const keys = await client.list(remote);
  const pathOf = (key) => join(local, relative(remote, key));
  for (const directory of new Set(keys.map(pathOf).map(dirname))) await mkdir(directory, { recursive: true });
  await inParallel(keys, (key) => client.download(key, pathOf(key)));
}

if (action === 'up') await (tree ? (client.uploadTree ?? uploadTree) : client.upload)(local, remote);
else if (action === 'down') await (tree ? (client.downloadTree ?? downloadTree) : client.download)(remote, local);
else if (action === 'sync') await client.sync(local, remote);
else await client.remove(remote);
await client.close?.();
