import { readFileSync } from 'node:fs';
import { userInfo } from 'node:os';

/** A user or a group of this machine. */
export interface Account {
  readonly name: string;
  readonly id: number;
  readonly home?: string | undefined;
}

let knownUsers: Account[] | undefined;
let knownGroups: Account[] | undefined;

/** Node cannot ask the system's directory, so these are the process's own user and those in /etc/passwd. */
export function users(): readonly Account[] {
  return (knownUsers ??= [...ownUser(), ...accountsIn('/etc/passwd')]);
}

export function groups(): readonly Account[] {
  return (knownGroups ??= accountsIn('/etc/group'));
}

function ownUser(): Account[] {
  try {
    const { username, uid, homedir } = userInfo();
    return [{ name: username, id: uid, home: homedir }];
  } catch {
    // A container may run under an id that has no account.
    return [];
  }
}

function accountsIn(file: string): Account[] {
  try {
    const rows = readFileSync(file, 'utf8')
      .split('\n')
      .map((line) => line.split(':'));
    return rows.flatMap(([name, , id, , , home]) =>
      name && id && /^\d+$/.test(id) ? [{ name, id: Number(id), home }] : [],
    );
  } catch {
    // Windows has no such files.
    return [];
  }
}
