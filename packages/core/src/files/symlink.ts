import { forBrowsing, forChanging } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { withParents } from '../directories/mkdir.js';
import { isVague } from '../errors/explain.js';
import { checkText } from '../locations/names.js';
import { readLink } from './links.js';
import { existing } from './stat.js';
import { checkFileName } from './write-options.js';

export async function symlink(text: string, named: Item): Promise<void> {
  try {
    checkText(text);
  } catch (error) {
    throw named.translate(error);
  }
  if (text === '') throw named.error('EINVAL', 'the text of a link cannot be empty');
  checkFileName(named);
  await createLink(text, await forChanging(named, { follow: false }));
}

export async function readlink(named: Item): Promise<string> {
  const item = await forBrowsing(named, { follow: false });
  if ((await existing(item, { follow: false })).type !== 'symlink') throw item.error('EINVAL', 'it is not a link');
  return readLink(item);
}

export async function createLink(text: string, item: Item): Promise<void> {
  const create = item.method('symlink');
  try {
    await withParents(item, false, () => item.call((call) => create(text, item.path, call), { conditional: true }));
  } catch (error) {
    throw isVague(error) && (await item.lstat()) ? item.error('EEXIST') : error;
  }
}
