import { randomUUID } from 'node:crypto';
import { type Capabilities, FileManager, type RootOptions } from '@urlfs/core';
import { expect, test } from 'vitest';
import { collect } from './checks.js';
import type { BackendUnderTest } from './describe-backend.js';

/** Files by path. A path that ends in a slash is a directory, and its value is ignored. */
export type Tree = Record<string, string | Uint8Array>;

export interface Fixture {
  /** Confined to a directory of this test alone, which does not exist yet. */
  readonly root: FileManager;
  /** The unconfined manager. */
  readonly files: FileManager;
  readonly can: Capabilities;
  /** The code for a change that the root does not offer. */
  readonly refusal: 'EROFS' | 'ENOTSUP';
  /** The same directory, opened again with further options. */
  readonly reopen: (options: RootOptions) => FileManager;
  /** Opens a `Location.url`, which lacks the secrets, with the credentials of the root. */
  readonly openURL: (url: string) => FileManager;
  /** The options with which the root was opened. */
  readonly options: RootOptions | undefined;
  /** Whether the server can hold every name in a path. */
  readonly holds: (path: string) => boolean;
  readonly given: (tree: Tree) => Promise<void>;
  /** Empties the test's directory, and fails if a temporary file, which listings hide, was left in it. */
  readonly expectNoLitter: () => Promise<void>;
}

/** A capability that a case needs, or with `!` one that the backend must lack. */
export type Need = `${'' | '!'}${keyof Capabilities | 'realDirectories' | 'guaranteedCreateOnly'}`;

export type Cases = (title: string, needs: Need[], body: (fixture: Fixture) => Promise<void>) => void;

export const TREES: Need[] = ['write', 'list', 'mkdir', 'remove'];

export function casesFor(subject: BackendUnderTest): Cases {
  return (title, needs, body) =>
    test(title, async ({ skip }) => {
      await using files = new FileManager({ backends: [subject.backend()] });
      const base = files.at(subject.root(), subject.options?.());
      const can = await base.capabilities();
      const unmet = needs.find((need) => !meets(can, need));
      if (unmet) skip(unmet.startsWith('!') ? `has ${unmet.slice(1)}` : `lacks ${unmet}`);
      const name = randomUUID();
      const root = base.at(name);
      await body({
        root,
        files,
        can,
        refusal: subject.options?.().readOnly ? 'EROFS' : 'ENOTSUP',
        reopen: (options) => files.at(root.locate(), options),
        openURL: (url) => files.at(withSecretsOf(subject.root(), url), subject.options?.()),
        options: subject.options?.(),
        holds: (path) => !path.split('/').some((part) => subject.refusedNames?.test(part)),
        given: (tree) => arrange(tree, root, subject.put && ((path, bytes) => subject.put?.(`${name}/${path}`, bytes))),
        expectNoLitter: () => expectNoLitter(root, can),
      });
      if (can.remove && can.list) await root.remove('', { recursive: true });
    });
}

function withSecretsOf(rootURL: string, url: string): string {
  const [origin] = /^[^/]*\/\/[^/?]*/.exec(rootURL) ?? [''];
  const [query] = /\?.*/.exec(rootURL) ?? [''];
  return origin + url.replace(/^[^/]*\/\/[^/]*|\?.*/g, '') + query;
}

function meets(can: Capabilities, need: Need): boolean {
  const all = {
    ...can,
    realDirectories: can.directories === 'real',
    guaranteedCreateOnly: can.createOnly === 'guaranteed',
  };
  const value = all[need.replace('!', '') as keyof typeof all];
  return (value !== false && value !== 'unsupported') !== need.startsWith('!');
}

async function arrange(
  tree: Tree,
  root: FileManager,
  put?: (path: string, bytes: Uint8Array) => unknown,
): Promise<void> {
  for (const [path, contents] of Object.entries(tree)) {
    if (put) await put(path, Buffer.from(contents));
    else await (path.endsWith('/') ? root.mkdir(path) : root.write(path, contents));
  }
}

/** Takes the tree apart from the bottom up: a directory with a hidden file in it refuses to go. */
async function expectNoLitter(root: FileManager, can: Capabilities): Promise<void> {
  if (!can.list || !can.remove) return;
  for (const { location, name } of (await collect(root.walk())).reverse()) {
    expect(name).not.toMatch(/^\.urlfs-/);
    await root.remove(location, { force: true });
  }
  await root.remove('');
}
