import { forChanging } from '../calls/admission.js';
import { type DelegateOptions, Supervisor } from '../calls/delegate.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { withParents } from '../directories/mkdir.js';
import { explainCreation } from '../errors/explain.js';
import { existing } from './stat.js';
import { checkFileName } from './write-options.js';

export type LinkOptions = CallOptions & DelegateOptions;

export async function link(from: Item, to: Item, options: LinkOptions): Promise<void> {
  checkFileName(to);
  // A second name would be a way to change the file, so its root must allow changes too.
  const source = await forChanging(from, { follow: false });
  const target = await forChanging(to, { follow: false });
  const create = target.method('link');
  if (source.mount !== target.mount)
    throw target.error('ENOTSUP', 'a hard link cannot lead to another store; copy the file');
  const info = await existing(source, { follow: false });
  if (info.type !== 'file')
    throw source.error(info.type === 'directory' ? 'EISDIR' : 'EINVAL', 'only a regular file can have a hard link');
  await new Supervisor('link', options, target).oversee(source, info, async () => {
    try {
      await withParents(target, false, () =>
        target.call((call) => create(source.path, target.path, call), { conditional: true }),
      );
    } catch (error) {
      throw await explainCreation(target, error, true);
    }
  });
}
