import { readFileSync } from 'node:fs';

const REMOTE =
  /^\S+ \S+ (nfs\d?|cifs|smb\d?|fuse(blk|\.\S+)?|9p|virtiofs|vboxsf|drvfs|ceph|afs|lustre|gpfs|beegfs|gfs2|ocfs2) /m;
const FRESH_FOR = 5_000;

let known: { allLocal: boolean; at: number } | undefined;

/**
 * Whether no file system is mounted on which a look at an open file, or closing it, could wait for a server. Only then
 * may those calls skip the thread pool, which costs ten times as much as they do. Only Linux tells.
 */
export function allMountsAreLocal(): boolean {
  // Unlike `performance`, this loads no module.
  const now = process.uptime() * 1000;
  if (!known || now - known.at > FRESH_FOR) known = { allLocal: look(), at: now };
  return known.allLocal;
}

function look(): boolean {
  try {
    return !REMOTE.test(readFileSync('/proc/self/mounts', 'latin1'));
  } catch {
    return false;
  }
}
