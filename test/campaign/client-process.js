// The process whose calls the campaign disturbs. It answers each message but `cancel` with the outcome of a step.
import { createFileManager, StorageError } from 'urlfs';

let files, cancel;

const steps = {
  async call({ call, from, to, bytes, options, connection, fault }) {
    files ??= createFileManager(connection);
    cancel = new AbortController();
    const [source, target] = [from && files.at(from).locate('from/item'), to && files.at(to).locate('to/item')];
    // Between local files there is no relay to count the bytes.
    const onProgress = ({ bytes }) => {
      if (fault?.kind === 'cancel' && bytes > fault.byte) cancel.abort();
      if (fault?.kind === 'kill' && bytes > fault.byte) process.kill(process.pid, 'SIGKILL');
    };
    const all = { ...options, signal: cancel.signal, ...(fault && call !== 'read' && { onProgress }) };
    if (call === 'read') return read(files.createReadStream(source, all), onProgress);
    if (call === 'write' || call === 'pipe') await files.write(target, call === 'pipe' ? once(bytes) : bytes, all);
    else await files[call](source, target, all);
  },

  async clean({ to, connection }) {
    files ??= createFileManager(connection);
    await files.at(to).clean('', { olderThan: 0 });
  },

  async close() {
    await files?.close();
    files = undefined;
  },
};

async function read(stream, onProgress) {
  const chunks = [];
  let bytes = 0;
  const outcome = await outcomeOf(async () => {
    for await (const chunk of stream) {
      chunks.push(chunk);
      onProgress({ bytes: (bytes += chunk.length) });
    }
  });
  return { ...outcome, received: Buffer.concat(chunks) };
}

async function* once(bytes) {
  for (let start = 0; start < bytes.length; start += 100_000) yield bytes.subarray(start, start + 100_000);
}

function outcomeOf(step) {
  return step().then(
    (result) => ({ code: 'success', ...result }),
    (error) =>
      error instanceof StorageError
        ? { code: error.code, message: error.message }
        : { code: 'thrown', message: error.stack },
  );
}

process.on('message', async ([step, job]) => {
  if (step === 'cancel') cancel.abort();
  else process.send({ ...(await outcomeOf(() => steps[step](job))), cancelled: cancel?.signal.aborted });
});
process.on('disconnect', () => process.exit());
