import { types } from 'node:util';
import { type Account, groups, users } from '../accounts/accounts.js';
import type { FileAttributes } from '../backend/file-info.js';
import type { Traits } from '../backend/traits.js';
import { forChanging } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { existing } from '../files/stat.js';
import { withoutUndefined } from '../objects.js';

/** Each of these is set exactly, or the call fails. */
export interface AttributeChanges extends FileAttributes {
  /** In place of `uid`, the name of a user of this machine. Remote stores take ids only. */
  owner?: string;
  /** In place of `gid`, the name of a group of this machine. */
  group?: string;
}

const NEEDS = {
  mode: 'modes',
  modified: 'settableTimes',
  accessed: 'accessTimes',
  uid: 'owners',
  gid: 'owners',
} as const satisfies Record<keyof FileAttributes, keyof Traits>;
const LARGEST_ID = 2 ** 32 - 2;

export async function setAttributes(named: Item, changes: AttributeChanges): Promise<void> {
  const unknown = Object.keys(changes).find((name) => !(name in NEEDS || name === 'owner' || name === 'group'));
  if (unknown !== undefined)
    throw named.error('EINVAL', `${unknown} cannot be set; these can: ${Object.keys(NEEDS).join(', ')}, owner, group`);
  checkedAttributes(named, changes);
  const item = await forChanging(named, { follow: true });
  const attributes = checkedAttributes(item, changes);
  await existing(item, { follow: true });
  await applyAttributes(item, attributes);
}

/** Picks the attributes out of some options, and refuses what is malformed or beyond the store. */
export function checkedAttributes(item: Item, changes: AttributeChanges): FileAttributes {
  const { mode, modified, accessed } = changes;
  const uid = idOf(item, changes.uid, changes.owner, users);
  const gid = idOf(item, changes.gid, changes.group, groups);
  if (mode !== undefined && (mode & 0o7777) !== mode) throw item.error('EINVAL', 'mode must be a number such as 0o600');
  if ([modified, accessed].some((time) => time !== undefined && !(types.isDate(time) && Number.isFinite(+time)))) {
    throw item.error('EINVAL', 'a time must be a valid Date');
  }
  const attributes = withoutUndefined({ mode, modified, accessed, uid, gid });
  const beyond = (Object.keys(attributes) as (keyof FileAttributes)[]).find((name) => !item.traits[NEEDS[name]]);
  if (beyond) throw item.cannotHonour(beyond);
  return attributes;
}

/** Gives whether there was anything to set. */
export async function applyAttributes(item: Item, attributes: FileAttributes = {}): Promise<boolean> {
  if (Object.keys(attributes).length === 0) return false;
  const set = item.method('setAttributes');
  await item.call((call) => set(item.path, attributes, call));
  return true;
}

function idOf(
  item: Item,
  id: number | undefined,
  name: string | undefined,
  accounts: () => readonly Account[],
): number | undefined {
  if (id !== undefined && !(Number.isInteger(id) && id >= 0 && id <= LARGEST_ID)) {
    throw item.error('EINVAL', 'uid and gid must be whole numbers, 0 or more');
  }
  if (name === undefined) return id;
  if (!item.traits.local)
    throw item.error('ENOTSUP', 'the accounts of a remote store are unknown here; pass uid and gid');
  const account = accounts().find((known) => known.name === name);
  if (!account) throw item.error('EINVAL', `this machine knows no ${JSON.stringify(name)}; pass uid and gid`);
  if (id !== undefined && id !== account.id)
    throw item.error('EINVAL', `${JSON.stringify(name)} does not have the id ${id}`);
  return account.id;
}
