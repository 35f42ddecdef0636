// Streams a directory as a compressed archive to any URL, in constant memory. If tar fails, the last backup stays.
// Usage: node build/examples/backup.js /var/www s3://bucket/www.tar.gz
import { createFileManager, StorageError, Task } from 'urlfs';

const [directory, destination] = process.argv.slice(2);
if (directory === undefined || destination === undefined) throw new Error('give a directory and a URL');

// Cancelling stops tar and takes back the parts that were uploaded. Just dying would leave them on the server.
const stop = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => stop.abort());

await using files = createFileManager();
try {
  await new Task('tar', ['czf', '-', '.'], {
    currentDirectory: directory,
    standardOutput: { location: files.locate(destination), contentType: 'application/gzip' },
    signal: stop.signal,
  }).run();
} catch (error) {
  if (!(error instanceof StorageError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
