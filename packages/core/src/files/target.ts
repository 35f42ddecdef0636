import type { FileInfo } from '../backend/file-info.js';
import type { WriteRequest } from '../backend/store.js';
import { checkConfinement } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { hasCode } from '../errors/storage-error.js';
import { realItem } from './links.js';
import { type Gate, OPEN_GATE } from './pump.js';
import type { WritePlan } from './write-options.js';

/** Where a write's bytes belong, and what is there now. */
export interface Target {
  readonly item: Item;
  readonly old?: FileInfo;
  /** The store would not say what is there. */
  readonly unseen?: boolean;
}

/** Follows a link, and refuses early what the write would fail on late. */
export async function findTarget(item: Item, plan: WritePlan): Promise<Target> {
  const { directories, atomicCommit } = item.traits;
  // An object store has no links, modes or directories that could be in the way.
  const plain = directories === 'implicit' && atomicCommit !== 'unsupported';
  if (plain || plan.ours || plan.parent === 'new') return { item };
  const seen = plan.seen ?? (await lookBeforeWriting(item, plan.atomic || plan.ifMatch !== undefined));
  if (!plan.replaceLink && (!seen || seen.old?.type === 'symlink')) await checkConfinement(item, { follow: true });
  if (!seen) return { item, unseen: true };
  let { old } = seen;
  if (old && !plan.overwrite) throw item.error('EEXIST');
  let target = item;
  if (old?.type === 'symlink' && !plan.replaceLink) {
    old = await item.stat();
    if (old?.type !== 'other') target = await realItem(item);
    if (old?.type === 'file' && old.mode === undefined) old = await target.lstat();
  }
  if (old?.type === 'directory') throw item.error('EISDIR');
  if (item.traits.ifMatch !== 'unsupported') checkVersion(item, old, plan);
  return { item: target, old };
}

/** Drop boxes take files, and answer no questions. If the answer is not `needed`, their refusal gives `undefined`. */
export async function lookBeforeWriting(
  item: Item,
  needed: boolean,
): Promise<{ old: FileInfo | undefined } | undefined> {
  try {
    return { old: await item.lstat() };
  } catch (error) {
    if (!hasCode(error, 'EACCES', 'ENOTSUP')) throw error;
    if (!needed) return undefined;
    if (item.traits.local || item.traits.directories === 'implicit') throw error;
    throw item.error(
      error.code,
      `${error.reason}; for a drop box that answers no questions, use atomic=false`,
      error.cause,
    );
  }
}

export function requestFor({ item, old }: Target, plan: WritePlan): WriteRequest {
  const replaced = old?.type === 'file' ? old : undefined;
  const { modes, settableTimes, metadata, atomicCommit, ifMatch } = item.traits;
  const carried = modes ? plan.preserve?.mode : undefined;
  const mode = plan.imposeMode ? (carried ?? replaced?.mode) : (replaced?.mode ?? carried);
  return {
    exclusive: !plan.overwrite,
    ifMatch: atomicCommit === 'unsupported' || ifMatch === 'unsupported' ? undefined : plan.ifMatch,
    flush: plan.flush !== undefined || replaced !== undefined,
    parentExists: plan.parent !== undefined || old !== undefined,
    mode: plan.mode,
    preserve: {
      // Set-user-ID and its kin were granted to other contents, or by another machine.
      mode: mode === undefined ? undefined : mode & 0o777,
      modified: settableTimes ? plan.preserve?.modified : undefined,
      uid: replaced?.uid,
      gid: replaced?.gid,
    },
    content: metadata ? plan.content : { contentType: plan.content.contentType },
  };
}

/** Checks the conditions that the store does not guarantee, as late as possible and one writer at a time. */
export function gateFor(item: Item, plan: WritePlan): Gate {
  const { createOnly, ifMatch, directories } = item.traits;
  const checksAbsence = !plan.overwrite && plan.parent !== 'new' && createOnly === 'best-effort';
  if (!checksAbsence && !(plan.ifMatch !== undefined && ifMatch !== 'guaranteed')) return OPEN_GATE;
  return (publish) =>
    alone(item, async () => {
      const info = await (checksAbsence ? item.lstat() : item.stat());
      if (checksAbsence && info && (info.type !== 'directory' || directories === 'real')) throw item.error('EEXIST');
      checkVersion(item, info, plan);
      return publish();
    });
}

/** Keeps the steps from a check to a change apart from others of this manager. Only on a disk does it see through links. */
export async function alone<T>(item: Item, steps: () => Promise<T>): Promise<T> {
  const { path } = item.traits.local ? await realItem(item) : item;
  return item.mount.inTurn(`publish ${path}`, item.cancellation, steps);
}

export function checkVersion(item: Item, info: Partial<FileInfo> | undefined, { ifMatch }: WritePlan): void {
  if (ifMatch !== undefined && info?.version !== ifMatch) {
    throw item.error('ECHANGED', `the file ${info ? 'has another version now' : 'is gone'}; read it again and retry`);
  }
}
