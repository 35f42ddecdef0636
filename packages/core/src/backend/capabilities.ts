import type { Item } from '../calls/item.js';
import { canVerify } from '../transfers/job.js';
import type { Guarantee } from './traits.js';

/** What a location can do and promise. */
export interface Capabilities {
  /** `write`, `append` and `createWriteStream`. */
  write: boolean;
  /** `list`, `walk` and copies of trees. */
  list: boolean;
  mkdir: boolean;
  remove: boolean;
  /** `implicit` directories vanish with their last file, and can share a name with a file. */
  directories: 'real' | 'implicit';
  /** Where this is false, listings and tree copies lack the names that start with a dot, and none can be created. */
  dotNames: boolean;
  /** Readers see the old file or the new one. With `best-effort` they may for a moment see none. */
  atomicWrite: Guarantee;
  /** `overwrite: false`. */
  createOnly: Guarantee;
  ifMatch: Guarantee;
  /** `durable: true`. */
  durable: boolean;
  /** A transfer to here can go on in the middle of a file. Otherwise an unfinished file starts over. */
  resume: boolean;
  /** `verify: true` for transfers to here. */
  verify: boolean;
  /** `append` sends only the new bytes. Otherwise it rewrites the file. */
  nativeAppend: boolean;
  /** `copy` within the store needs no download. */
  nativeCopy: boolean;
  /** `move` within the store is a rename. */
  nativeMove: boolean;
  /** Handles change the file in place. Otherwise they hold their changes until `sync` or `close`. */
  nativeHandles: boolean;
  /** `watch` hears of changes as they happen. Otherwise it polls. */
  nativeWatch: boolean;
  signedURL: boolean;
  symlinks: boolean;
  hardLinks: boolean;
  fileSystemAttributes: boolean;
  /** The `mode` option, and modes carried over by `copy`. */
  modes: boolean;
  /** `modified` can be set, and is carried over by `copy`. */
  settableTimes: boolean;
  /** `accessed` can be set. */
  accessTimes: boolean;
  /** `uid` and `gid` can be set. */
  owners: boolean;
  /** The `metadata` option. Where this is false, `contentType` and the other header options are not kept. */
  metadata: boolean;
  /** The step of `modified`, in milliseconds. */
  timePrecision: number;
}

export function capabilitiesOf(item: Item): Capabilities {
  const { store, traits } = item;
  const mutable = !item.policy.readOnly;
  const write = mutable && !!store.write;
  const whenWritable = (guarantee: Guarantee): Guarantee => (write ? guarantee : 'unsupported');
  return {
    write,
    list: !!store.list,
    mkdir: mutable && !!store.mkdir,
    remove: mutable && !!store.delete,
    directories: traits.directories,
    dotNames: traits.dotNames,
    atomicWrite: whenWritable(atomicWrite(item)),
    createOnly: whenWritable(traits.createOnly),
    ifMatch: whenWritable(traits.ifMatch),
    durable: write && traits.durable,
    resume: write && item.policy.atomic && !!store.resume,
    verify: write && canVerify(item),
    nativeAppend: write && !!store.append,
    nativeCopy: write && !!store.copy,
    nativeMove: write && !!store.rename,
    nativeHandles: !!store.open,
    nativeWatch: !!store.watch,
    signedURL: !!store.signedURL,
    symlinks: !!store.symlink,
    hardLinks: !!store.link,
    fileSystemAttributes: !!store.fileSystemAttributes,
    modes: traits.modes,
    settableTimes: traits.settableTimes,
    accessTimes: traits.accessTimes,
    owners: traits.owners,
    metadata: traits.metadata,
    timePrecision: traits.timePrecision,
  };
}

function atomicWrite({ store, traits, policy }: Item): Guarantee {
  if (traits.atomicCommit !== 'unsupported') return traits.atomicCommit;
  if (!policy.atomic || !store.rename) return 'unsupported';
  return traits.renameReplaces ? 'guaranteed' : 'best-effort';
}
