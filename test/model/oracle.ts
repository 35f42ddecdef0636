// What the contract says, in terms of node:fs. It shares no code with urlfs.
import * as fs from 'node:fs';
import { dirname, join, relative } from 'node:path';

const failure = (code) => Object.assign(new Error(code), { code });

export class Oracle {
  constructor(readonly top) {}

  path(name) {
    return join(this.top, name);
  }

  typeOf(name) {
    if (!fs.existsSync(this.path(name))) return undefined;
    return fs.statSync(this.path(name)).isDirectory() ? 'directory' : 'file';
  }

  /** urlfs makes parents where node:fs would fail. */
  withParents(name) {
    try {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
    } catch (error) {
      throw error.code === 'EEXIST' ? failure('ENOTDIR') : error;
    }
    return this.path(name);
  }

  exists = (name) => fs.existsSync(this.path(name));
  read = (name, { offset, length }) => fs.readFileSync(this.path(name)).subarray(offset, offset + length);
  write = (name, data, { overwrite }) =>
    fs.writeFileSync(this.withParents(name), data, { flag: overwrite ? 'w' : 'wx' });
  append = (name, data) => fs.appendFileSync(this.withParents(name), data);
  mkdir = (name, { recursive }) => void fs.mkdirSync(this.path(name), { recursive });
  list = (name) => this.entries(name, false);
  walk = (name) => (this.typeOf(name) === 'file' ? [] : this.entries(name, true));

  stat(name) {
    const stats = fs.statSync(this.path(name));
    return stats.isDirectory() ? { type: 'directory', size: 0 } : { type: 'file', size: stats.size };
  }

  entries(name, recursive) {
    return fs
      .readdirSync(this.path(name), { recursive, withFileTypes: true })
      .map((entry) => relative(this.path(name), join(entry.parentPath, entry.name)) + (entry.isDirectory() ? '/' : ''))
      .sort();
  }

  remove(name, { recursive, force }) {
    if (force && !this.exists(name)) return;
    if (this.stat(name).type === 'directory' && !recursive) fs.rmdirSync(this.path(name));
    else fs.rmSync(this.path(name), { recursive });
  }

  copy(from, to, { overwrite }) {
    const [{ type }, taken] = [this.stat(from), this.typeOf(to)];
    if (from === to || (type === 'directory' && to.startsWith(`${from}/`))) throw failure('EINVAL');
    if (taken && !overwrite) throw failure('EEXIST');
    if (taken && taken !== type) throw failure(taken === 'directory' ? 'EISDIR' : 'ENOTDIR');
    fs.cpSync(this.path(from), this.withParents(to), { recursive: true });
  }

  move(from, to, options) {
    this.copy(from, to, options);
    fs.rmSync(this.path(from), { recursive: true });
  }

  open(name, mode) {
    const descriptor = fs.openSync(mode.startsWith('r') ? this.path(name) : this.withParents(name), mode);
    if (!fs.fstatSync(descriptor).isDirectory()) return new OracleHandle(descriptor, mode);
    fs.closeSync(descriptor);
    throw failure('EISDIR');
  }
}

/** A descriptor, and the offset that Node has no call to move. */
class OracleHandle {
  offset = 0;

  constructor(
    readonly descriptor,
    readonly mode,
  ) {}

  size = () => fs.fstatSync(this.descriptor).size;
  seek = (offset) => void (this.offset = offset);
  seekToEnd = () => (this.offset = this.size());
  readToEnd = () => this.read(this.size() + 1);
  sync = () => fs.fsyncSync(this.descriptor);
  close = () => fs.closeSync(this.descriptor);
  writeAt = (position, data) => void fs.writeSync(this.descriptor, data, 0, data.length, position);

  readAt(position, length) {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, fs.readSync(this.descriptor, bytes, 0, length, position));
  }

  read(length) {
    const bytes = this.readAt(this.offset, length);
    this.offset += bytes.length;
    return bytes;
  }

  write(data) {
    this.writeAt(this.offset, data);
    this.offset = this.mode.startsWith('a') ? this.size() : this.offset + data.length;
  }

  truncate(size) {
    // Linux says EINVAL here. The contract has one code for every use against the mode.
    if (this.mode === 'r') throw failure('EBADF');
    fs.ftruncateSync(this.descriptor, size);
    this.offset = size;
  }
}
