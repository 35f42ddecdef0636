// A read-only backend for a new scheme: env:///NAME is an environment variable.
// `stat` and `read` are all that it takes to get the file manager's reads, handles and downloads.
import { type Backend, createFileManager, type FileInfo, StorageError, URLHandle } from 'urlfs';

function environmentBackend(variables: NodeJS.ProcessEnv): Backend {
  function find(path: string): { bytes: Buffer; info: FileInfo } | undefined {
    const name = path.slice(1);
    if (!Object.hasOwn(variables, name)) return undefined;
    const bytes = Buffer.from(variables[name] ?? '');
    return { bytes, info: { type: 'file', size: bytes.length } };
  }
  return {
    schemes: ['env'],
    open: () => ({
      stat: async (path) => find(path)?.info,
      async read(path, { offset, length = Infinity }) {
        const found = find(path);
        if (!found) throw new StorageError('ENOENT', 'no such variable');
        return { info: found.info, chunks: [found.bytes.subarray(offset, offset + length)] };
      },
    }),
  };
}

await using files = createFileManager();
files.register(environmentBackend({ GREETING: 'hello, world' }));
console.log(await files.readText('env:///GREETING', { offset: 7 }));

// The later registration wins.
files.register(environmentBackend({ GREETING: 'hello again' }));
const handle = URLHandle.for('env:///GREETING', { files });
console.log(String(await handle.resourceData()), await handle.property('size'));
