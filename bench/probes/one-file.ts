// Usage: node one-file.js <stream | handle> <up | down> <local file> <URL>
import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createFileManager } from 'urlfs';

/** For the local side, so that Node's own streams are not what is measured. */
const LOCAL = { highWaterMark: 1024 * 1024 };

const [way, action, local = '', url = ''] = process.argv.slice(2);
await using files = createFileManager();

if (way === 'stream' && action === 'up') {
  await pipeline(createReadStream(local, LOCAL), files.createWriteStream(url));
} else if (way === 'stream') {
  await pipeline(files.createReadStream(url), createWriteStream(local, LOCAL));
} else if (action === 'up') {
  await using handle = await files.open(url, 'w');
  for await (const chunk of createReadStream(local, LOCAL)) await handle.write(chunk as Buffer);
} else {
  await using handle = await files.open(url);
  await pipeline(handle, createWriteStream(local, LOCAL));
}
