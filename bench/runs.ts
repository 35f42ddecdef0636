import { join } from 'node:path';
import type { Contender, Job } from './contenders/contender.js';
import { compare, discard, type Sample } from './data.js';
import { measure, type Measurement } from './programs.js';
import type { Endpoint, Store } from './stores/store.js';

/** Where a row takes place. */
export interface Stage {
  readonly store: Store;
  readonly endpoint: Endpoint;
  readonly sample: Sample;
  /** A local directory for downloads. */
  readonly scratch: string;
}

/** One measured run of a program, with what must come before and after it. A wrong result throws. */
export type Run = (stage: Stage, contender: Contender, limit?: number) => Promise<Measurement>;

/** The name under which `down` expects the sample in the store. */
export const ORIGINAL = 'original';

let names = 0;

export function freshName(): string {
  return `copy${names++}`;
}

export function jobOf({ endpoint, sample }: Stage, action: Job['action'], remote: string): Job {
  return { action, endpoint, remote, local: sample.path, files: sample.files };
}

export const up: Run = async (stage, contender, limit) => {
  const { contents } = stage.store;
  const name = freshName();
  try {
    const measurement = await measure(await contender.command(jobOf(stage, 'up', name)), { limit });
    await contents.compare(name, stage.sample);
    return measurement;
  } finally {
    await contents.discard(name);
  }
};

export const down: Run = async (stage, contender, limit) => {
  const local = join(stage.scratch, freshName());
  try {
    const measurement = await measure(await contender.command({ ...jobOf(stage, 'down', ORIGINAL), local }), { limit });
    await compare(stage.sample, local);
    return measurement;
  } finally {
    await discard(local);
  }
};

export const remove: Run = async (stage, contender, limit) => {
  const { contents } = stage.store;
  const name = freshName();
  await contents.put(name, stage.sample);
  const measurement = await measure(await contender.command(jobOf(stage, 'remove', name)), { limit });
  if (await contents.fingerprint(name)) throw new Error('the tree is not gone');
  return measurement;
};

/** A sync to a directory that is not there yet. It leaves the mirror for `syncAgain`. */
export async function syncFirst(stage: Stage, contender: Contender, name: string): Promise<Measurement> {
  const measurement = await measure(await contender.command(jobOf(stage, 'sync', name)));
  await stage.store.contents.compare(name, stage.sample);
  return measurement;
}

export async function syncAgain(
  stage: Stage,
  contender: Contender,
  name: string,
  limit?: number,
): Promise<Measurement> {
  const { contents } = stage.store;
  const before = await contents.fingerprint(name);
  const measurement = await measure(await contender.command(jobOf(stage, 'sync', name)), { limit });
  if ((await contents.fingerprint(name)) !== before)
    throw new Error('a sync with nothing to do changed its destination');
  return measurement;
}

/** A sync with nothing to do. Stores keep times in different ways, so each program first makes a mirror of its own. */
export function idleSync(): Run {
  const mirrors = new Map<Contender, string>();
  return async (stage, contender, limit) => {
    const name = mirrors.get(contender) ?? freshName();
    if (!mirrors.has(contender)) await syncFirst({ ...stage, endpoint: stage.store.near }, contender, name);
    mirrors.set(contender, name);
    return syncAgain(stage, contender, name, limit);
  };
}
