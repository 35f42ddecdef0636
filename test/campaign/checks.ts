// What must hold after every run.
import { posix } from 'node:path';
import { digest, noise } from '#support';
import { expect } from 'vitest';
import type { Outcome } from './client.js';
import type { Scenario } from './scenario.js';
import type { Holdings } from './stores.js';

/** Lies beside the source and beside the target, and no call may touch it. */
export const BYSTANDER = Buffer.from('bystander');

export function isLeftover(path: string): boolean {
  return /(^|\/)\.urlfs-[0-9a-f]{16}\.tmp(\/|$)|^\.upload /.test(path);
}

/** Apache's rename cannot replace, so the old file is moved aside first. Only a kill may leave it there. */
export function isSetAside(path: string): boolean {
  return /\/\.urlfs-[0-9a-f]{16}\.old(\/|$)/.test(path);
}

/** The ways in which the call may end. */
export function allowedCodes({ fault, call, victim }: Scenario): string[] {
  // vsftpd says only that it failed to write, and so does ProFTPD if the disk took a part of its last write.
  const full = victim.endsWith('ftpd') ? ['ENOSPC', 'EIO'] : ['ENOSPC'];
  const unreplayable = call === 'pipe' ? ['ECONNECTION', 'ETIMEDOUT'] : [];
  const failures = { cancel: ['ABORT_ERR'], kill: ['killed'], full }[fault] ?? unreplayable;
  return ['success', ...failures];
}

/** No file is torn, lost or made up. `held` has the paths below `from/` and `to/`. */
export function checkData(scenario: Scenario, outcome: Outcome, held: Holdings): void {
  const { call, from, to, files, old } = scenario;
  const succeeded = outcome.code === 'success';
  const mayBeAside = [from, to].includes('webdav');
  const known = new Set([from && 'from/bystander', to && 'to/bystander'].filter(Boolean));
  for (const path of known) expect(held[path], path).toBe(digest(BYSTANDER));

  for (const [path, content] of Object.entries(files)) {
    const [source, target] = [`from/${path}`, `to/${path}`];
    const [fresh, stale] = [digest(noise(...content)), old[path] && digest(noise(...old[path]))];
    if (to) {
      known.add(target);
      const beside = (other) => isSetAside(other) && posix.dirname(other) === posix.dirname(target);
      const aside = mayBeAside && stale && Object.keys(held).find((other) => beside(other) && held[other] === stale);
      const whole = succeeded ? [fresh] : [fresh, stale];
      expect(whole, `${target} is the old or the new file`).toContain(held[target] ?? (aside ? stale : undefined));
    }
    if (from) {
      known.add(source);
      const moved = call === 'move' && held[target] === fresh;
      const whole = moved ? [undefined, ...(succeeded ? [] : [fresh])] : [fresh];
      expect(whole, `${source} goes only with a move, and once it has arrived`).toContain(held[source]);
    }
  }
  const strays = Object.keys(held).filter(
    (path) => !known.has(path) && !isLeftover(path) && !(mayBeAside && isSetAside(path)),
  );
  expect(strays, 'files that nobody asked for').toEqual([]);

  if (call === 'read' && outcome.code !== 'killed') {
    const { received = Buffer.alloc(0) } = outcome;
    const expected = noise(...files.item).subarray(0, succeeded ? undefined : received.length);
    expect(digest(received), 'the bytes that were read').toBe(digest(expected));
  }
}
