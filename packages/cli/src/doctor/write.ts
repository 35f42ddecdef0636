import { randomBytes } from 'node:crypto';
import { type Location, StorageError } from '@urlfs/core';
import { asValue, failed, type Finding, ok } from './finding.js';
import { adviceFor } from './path.js';
import type { Subject } from './subject.js';

/** Writes a file of its own and reads it back. It then removes the file, and the directories that were made for it. */
export async function checkWrite(subject: Subject, directory: Location): Promise<Finding> {
  const can = await subject.files.capabilities(directory, { signal: subject.signal }).catch(asValue);
  if (can instanceof StorageError) return failed(can);
  if (!can.write) return failed(new StorageError('EROFS'), 'if the URL has readOnly, leave that out');
  if (!can.remove) {
    const error = new StorageError('ENOTSUP', 'nothing was written, since this store could not remove it again');
    return failed(error, 'try urlfs cp with a file that may stay');
  }
  // Implicit directories vanish with their last file.
  const made = can.directories === 'real' ? await missingDirectories(subject, directory).catch(asValue) : [];
  if (made instanceof StorageError) return failed(made, adviceFor(subject, made, 'look above it'));

  const file = directory.join(`urlfs-doctor-${randomBytes(8).toString('hex')}`);
  const { finding, untouched } = await roundTrip(subject, file);
  for (const location of [file, ...made]) {
    // Without the signal: this is to happen after Ctrl-C too.
    const error = await subject.files.remove(location, { force: true }).catch(asValue);
    if (!error || (untouched && location === file)) continue;
    const advice = `remove ${location.url}, which may be left`;
    // After Ctrl-C there is no report to say so.
    if (subject.signal.aborted) process.stderr.write(`urlfs: ${advice}\n`);
    return finding.status === 'failed' ? { ...finding, advice } : failed(error, advice, 'cleaning up');
  }
  return finding;
}

/** The deepest comes first. */
async function missingDirectories(subject: Subject, directory: Location): Promise<Location[]> {
  const { files, signal } = subject;
  const { parent, name } = directory;
  if (!parent || (await files.exists(directory, { signal }))) return [];
  // A link that leads nowhere is not ours to remove.
  const link = await files.stat(parent.join(name), { followLinks: false, signal }).catch(asValue);
  if (!(link instanceof StorageError)) throw new StorageError('ENOENT', `${directory.path} is a link to nothing`);
  if (link.code !== 'ENOENT') throw link;
  return [directory, ...(await missingDirectories(subject, parent))];
}

/** `untouched`: the store has refused the file, so it does not matter if it refuses to remove it too. */
async function roundTrip(subject: Subject, file: Location): Promise<{ finding: Finding; untouched?: boolean }> {
  const { files, signal } = subject;
  const bytes = Buffer.from(`${file.name} tests whether files can be written here. It can be removed.\n`);
  const written = await files.write(file, bytes, { signal }).catch(asValue);
  if (written instanceof StorageError) {
    const untouched = ['EACCES', 'EAUTH', 'EROFS', 'ENOTSUP'].includes(written.code);
    return { finding: failed(written, adviceFor(subject, written, 'write there')), untouched };
  }
  const back = await files.read(file, { signal }).catch(asValue);
  if (back instanceof StorageError)
    return { finding: failed(back, adviceFor(subject, back, 'read it'), 'reading back') };
  if (!back.equals(bytes)) return { finding: failed(new StorageError('EINTEGRITY'), undefined, 'reading back') };
  return { finding: ok('wrote a file, read it back and removed it') };
}
