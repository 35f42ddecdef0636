import { localBackend } from '@urlfs/backend-local';
import { FileManager } from '@urlfs/core';
import { FileWrapper } from '@urlfs/formats';
import { scratch } from '#support';

export const { file, directory, symlink } = FileWrapper;

export const localRoot = (path = scratch()) => new FileManager({ backends: [localBackend()] }).at(path);

/** All that a wrapper holds, as plain data. */
export async function described(wrapper) {
  const { type, preferredName, attributes, target } = wrapper;
  const children = await Promise.all([...wrapper.children].map(async ([key, child]) => [key, await described(child)]));
  const contents = type === 'file' ? (await wrapper.contents()).toString('latin1') : undefined;
  return { type, preferredName, attributes, target, contents, children: Object.fromEntries(children) };
}

export const LONG_NAME = `${'long '.repeat(30)}合同.txt`;

/** What fixtures/wrappers/version-1.tar.gz holds. */
export function sampleWrapper() {
  const modified = new Date('2024-02-29T12:00:01.005Z');
  const root = directory(
    {
      'note.txt': file('first', { mode: 0o600, modified }),
      'run.sh': file(Buffer.of(0, 255), { mode: 0o755, modified: new Date(-1500) }),
      [LONG_NAME]: file('', { modified }),
      media: directory({ empty: directory({}, { mode: 0o700, modified }), up: symlink('../note.txt') }, { modified }),
    },
    { mode: 0o750, modified },
  );
  root.add(file('second', { modified }), 'note.txt');
  root.preferredName = 'Café.bundle';
  return root;
}
