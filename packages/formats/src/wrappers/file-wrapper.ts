import { types } from 'node:util';
import { type CallOptions, FileManager, type Location, StorageError } from '@urlfs/core';
import { checkLocation, checkOptions } from '../checks.js';
import { located } from '../errors.js';
import { EagerTurns } from '../turns.js';
import { Body } from './body.js';
import { deserialize } from './deserialize.js';
import { matches } from './match.js';
import { checkName, isLinkText, uniqueName } from './names.js';
import { type FileWrapperReadOptions, readTree } from './read.js';
import { serialize } from './serialize.js';
import {
  attributesOf,
  checkAttributes,
  checkDepth,
  type Content,
  type FileWrapperAttributes,
  type Tree,
} from './tree.js';
import { type FileWrapperWriteOptions, writeTree } from './write.js';

type Own = Exclude<Content, { type: 'directory' }> | { readonly type: 'directory' };

/**
 * A file, a link, or a directory of further wrappers, held in memory. The calls on one tree that do I/O take turns,
 * in the order in which they were made.
 */
export class FileWrapper {
  #own: Own;
  #preferredName: string | undefined;
  #attributes: FileWrapperAttributes = {};
  readonly #children = new Map<string, FileWrapper>();
  #place: { readonly parent: FileWrapper; readonly key: string } | undefined;
  #turns: EagerTurns | undefined;

  private constructor(own: Own) {
    this.#own = own;
  }

  /** A string is stored as UTF-8. The contents never change; to change a file, replace its wrapper. */
  static file(contents: string | Uint8Array, attributes: FileWrapperAttributes = {}): FileWrapper {
    if (typeof contents === 'string' ? !contents.isWellFormed() : !types.isUint8Array(contents)) {
      throw new StorageError('EINVAL', 'the contents must be a Uint8Array or a well-formed string');
    }
    return new FileWrapper({ type: 'file', body: new Body(Buffer.from(contents)) }).#created(attributes);
  }

  /** Each name becomes that child's preferred name. */
  static directory(children: Record<string, FileWrapper> = {}, attributes: FileWrapperAttributes = {}): FileWrapper {
    if (Object.prototype.toString.call(children) !== '[object Object]' || #own in children) {
      throw new StorageError('EINVAL', 'the children must be an object of wrappers by name');
    }
    const directory = new FileWrapper({ type: 'directory' }).#created(attributes);
    for (const [name, child] of Object.entries(children)) directory.add(child, name);
    return directory;
  }

  /** `target` is stored as it is. */
  static symlink(target: string): FileWrapper {
    if (!isLinkText(target))
      throw new StorageError('EINVAL', 'the target of a link must be text without NUL, and not empty');
    return new FileWrapper({ type: 'symlink', target });
  }

  /** Wraps what is at a location. Links are not followed. */
  static async read(location: Location, options: FileWrapperReadOptions = {}): Promise<FileWrapper> {
    return FileWrapper.#of(await at('read', location, options, () => readTree(location, options)));
  }

  /** Opens what `serialize` gave. Any other tar archive becomes a directory of its entries. */
  static async deserialize(bytes: Uint8Array): Promise<FileWrapper> {
    if (!types.isUint8Array(bytes))
      throw new StorageError('EINVAL', 'bytes are needed, such as `await files.read(path)` gives');
    return FileWrapper.#of(await deserialize(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)));
  }

  get type(): 'file' | 'directory' | 'symlink' {
    return this.#own.type;
  }

  /** Setting it gives a child a new key in its directory. */
  get preferredName(): string | undefined {
    return this.#preferredName;
  }

  set preferredName(name: string) {
    checkName(name);
    if (name === this.#preferredName) return;
    const parent = this.#place?.parent;
    parent?.remove(this);
    this.#preferredName = name;
    parent?.add(this);
  }

  /** To change them, assign a new object. A link has none. */
  get attributes(): FileWrapperAttributes {
    return Object.freeze(attributesOf({ ...this.#attributes, type: this.type }));
  }

  set attributes(attributes: FileWrapperAttributes) {
    checkAttributes(attributes);
    this.#attributes = attributesOf({ ...attributes, type: this.type });
  }

  /** The bytes of a file, known without reading them. Otherwise 0. */
  get size(): number {
    return this.#own.type === 'file' ? this.#own.body.size : 0;
  }

  /** The text of a link. */
  get target(): string | undefined {
    return this.#own.type === 'symlink' ? this.#own.target : undefined;
  }

  /** A live view, by key. A key is the name under which the child is written. Empty except for a directory. */
  get children(): ReadonlyMap<string, FileWrapper> {
    return this.#children;
  }

  /** A copy of a file's bytes. If they are yet to be read and the file has changed, it is `ECHANGED`. */
  async contents(options: CallOptions = {}): Promise<Buffer> {
    checkOptions(options, 'contents');
    const own = this.#own;
    if (own.type !== 'file') {
      throw new StorageError(own.type === 'directory' ? 'EISDIR' : 'EINVAL', `a ${own.type} wrapper has no contents`);
    }
    return Buffer.from(own.body.bytes ?? (await this.#inTurn(() => own.body.load(new FileManager(), options))));
  }

  /** Gives the child's key: its preferred name, with a number if that is taken. */
  add(child: FileWrapper, preferredName?: string): string {
    if (this.type !== 'directory') throw new StorageError('ENOTDIR', 'only a directory wrapper has children');
    if (!(child instanceof FileWrapper)) throw new StorageError('EINVAL', 'a child must be a FileWrapper');
    if (child.#place) throw new StorageError('EINVAL', 'the wrapper is in a directory already; remove it there first');
    if (child === this.#root) throw new StorageError('EINVAL', 'a directory wrapper cannot contain itself');
    const name = preferredName ?? child.#preferredName;
    if (name === undefined) throw new StorageError('EINVAL', 'a child needs a name; use add(child, name)');
    checkName(name);
    child.#preferredName = name;
    return this.#attach(child, uniqueName(name, this.#children));
  }

  /** Takes a child or its key, and gives whether it was there. */
  remove(child: FileWrapper | string): boolean {
    const key = typeof child === 'string' ? child : this.keyOf(child);
    const found = key === undefined ? undefined : this.#children.get(key);
    if (found) found.#place = undefined;
    return this.#children.delete(key as string);
  }

  keyOf(child: FileWrapper): string | undefined {
    return child instanceof FileWrapper && child.#place?.parent === this ? child.#place.key : undefined;
  }

  /** Compares without reading contents: files by size, time and mode, directories by children, links by text. */
  matchesContents(location: Location, options: CallOptions = {}): Promise<boolean> {
    return at('matchesContents', location, options, () => this.#withTree((tree) => matches(tree, location, options)));
  }

  /** Makes the wrapper match a location. Children that are still there stay the same objects. A failure changes nothing. */
  reread(location: Location, options: FileWrapperReadOptions = {}): Promise<void> {
    return at('reread', location, options, () =>
      this.#inTurn(async () => this.#become(await readTree(location, options))),
    );
  }

  /** Replaces what is at the location with the wrapper as it is now. A failure leaves what was there. */
  write(location: Location, options: FileWrapperWriteOptions = {}): Promise<void> {
    return at('write', location, options, () => {
      if (options.original !== undefined) checkLocation(options.original, 'write');
      return this.#withTree((tree) => writeTree(tree, location, options));
    });
  }

  /** A pax tar archive with this wrapper as its one top entry. */
  async serialize(options: CallOptions = {}): Promise<Buffer> {
    checkOptions(options, 'serialize');
    return this.#withTree((tree) => serialize(tree, options));
  }

  get #root(): FileWrapper {
    let place = this.#place;
    while (place && place.parent.#place) place = place.parent.#place;
    return place?.parent ?? this;
  }

  #created(attributes: FileWrapperAttributes): this {
    checkAttributes(attributes);
    this.attributes = { mode: attributes.mode, modified: attributes.modified ?? new Date() };
    return this;
  }

  #attach(child: FileWrapper, key: string): string {
    child.#place = { parent: this, key };
    this.#children.set(key, child);
    return key;
  }

  /** A write moves the files that a lazy read is about to open, and two writes would swap the same tree. */
  async #inTurn<T>(task: () => Promise<T>): Promise<T> {
    return (this.#root.#turns ??= new EagerTurns()).run(task);
  }

  #withTree<T>(task: (tree: Tree) => Promise<T>): Promise<T> {
    const tree = this.#toTree(0);
    return this.#inTurn(() => task(tree));
  }

  #toTree(depth: number): Tree {
    checkDepth(depth);
    const common = { preferredName: this.#preferredName, attributes: this.#attributes };
    if (this.#own.type !== 'directory') return { ...this.#own, ...common };
    const children = new Map(Array.from(this.#children, ([key, child]) => [key, child.#toTree(depth + 1)]));
    return { type: 'directory', children, ...common };
  }

  static #of(tree: Tree): FileWrapper {
    const wrapper = new FileWrapper({ type: 'directory' });
    wrapper.#become(tree);
    return wrapper;
  }

  #become(tree: Tree): void {
    const before = this.#own;
    if (tree.type === 'file' && before.type === 'file') tree.body.inherit(before.body);
    this.#own = tree.type === 'directory' ? { type: 'directory' } : tree;
    this.#preferredName ??= tree.preferredName;
    this.#attributes = tree.attributes;
    const children = tree.type === 'directory' ? tree.children : new Map<string, Tree>();
    for (const [key, child] of this.#children) if (children.get(key)?.type !== child.type) this.remove(key);
    for (const [key, next] of children) {
      const child = this.#children.get(key);
      if (child) child.#become(next);
      else this.#attach(FileWrapper.#of(next), key);
    }
  }
}

async function at<T>(operation: string, location: Location, options: object, task: () => Promise<T>): Promise<T> {
  checkLocation(location, operation);
  checkOptions(options, operation);
  try {
    return await task();
  } catch (error) {
    throw located(error, operation, location);
  }
}
