import { readdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { StorageError } from '@urlfs/core';
import type { Directive, Line } from 'ssh-config';
import type { Settings } from '../options.js';
import { expandHome, localUser, readIfThere } from './local-files.js';
import { matches, matchesList } from './patterns.js';

/** The values that hold for one host, by keyword in lower case. */
export type HostConfig = ReadonlyMap<string, readonly string[]>;

/** A block applies, does not, or depends on something that is not evaluated, such as `Match exec`. */
type Applies = boolean | 'unknown';

/** Ignoring one of these would reach another machine, or reach it by another way. */
const ROUTING = ['hostname', 'proxyjump', 'proxycommand'];
const DEEPEST_INCLUDE = 16;

export async function readHostConfig(settings: Settings): Promise<HostConfig> {
  const { sshConfig } = settings;
  const reader = new ConfigReader(settings);
  if (sshConfig === 'none') return reader.values;
  const file = expandHome(sshConfig ?? '~/.ssh/config');
  if (!(await reader.read(file, true, 0)) && sshConfig !== undefined) {
    throw new StorageError('EINVAL', `the sshConfig file ${file} does not exist`);
  }
  return reader.values;
}

/** The library only parses: its own evaluation runs programs, and does not follow `Include`. */
class ConfigReader {
  readonly values = new Map<string, string[]>();
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Gives whether the file exists. */
  async read(file: string, applies: Applies, depth: number): Promise<boolean> {
    if (depth > DEEPEST_INCLUDE)
      throw new StorageError('EINVAL', `${file} includes itself, or lies more than ${DEEPEST_INCLUDE} includes deep`);
    const text = await readIfThere(file);
    if (text !== undefined) await this.#apply(await parse(text, file), applies, depth);
    return text !== undefined;
  }

  async #apply(lines: readonly Line[], applies: Applies, depth: number): Promise<void> {
    for (const line of lines) {
      if (!('param' in line)) continue;
      const keyword = line.param.toLowerCase();
      const words = wordsOf(line);
      if ('config' in line) {
        const block = keyword === 'host' ? matchesList(words, this.#settings.host) : this.#match(words);
        if (block) await this.#apply(line.config, applies === true ? block : applies, depth);
      } else if (keyword === 'include') {
        for (const word of words) for (const file of await filesOf(word)) await this.read(file, applies, depth + 1);
      } else if (applies === true) {
        this.#set(keyword, words);
      } else if (ROUTING.includes(keyword) && !this.values.has(keyword) && words[0] !== 'none') {
        const reason = `the SSH configuration sets ${line.param} under a Match that is not evaluated, such as exec`;
        throw new StorageError('ENOTSUP', `${reason}; name another file in sshConfig, or pass sshConfig=none`);
      }
    }
  }

  /** The first value of a keyword wins. Only identities add up. */
  #set(keyword: string, words: string[]): void {
    const earlier = this.values.get(keyword);
    if (!earlier) this.values.set(keyword, words);
    else if (keyword === 'identityfile') earlier.push(...words);
  }

  #match(words: readonly string[]): Applies {
    const { host, username } = this.#settings;
    const subjects = new Map([
      ['host', this.values.get('hostname')?.[0]?.replaceAll('%h', host) ?? host],
      ['originalhost', host],
      ['user', username ?? this.values.get('user')?.[0] ?? localUser()],
      ['localuser', localUser()],
    ]);
    let applies: Applies = true;
    for (const rest = [...words]; rest.length > 0;) {
      const [, negated, criterion = ''] = /^(!?)(.*)$/.exec(rest.shift()?.toLowerCase() ?? '') ?? [];
      const patterns = ['all', 'final', 'canonical'].includes(criterion) ? [] : (rest.shift()?.split(',') ?? []);
      const subject = subjects.get(criterion);
      if (subject === undefined && criterion !== 'all') applies = 'unknown';
      else if ((subject === undefined || matchesList(patterns, subject)) === !!negated) return false;
    }
    return applies;
  }
}

async function parse(text: string, file: string): Promise<readonly Line[]> {
  const library = await import('ssh-config');
  try {
    return library.parse(text);
  } catch (cause) {
    throw new StorageError('EINVAL', `${file} is not a valid SSH configuration; check its quotes`, { cause });
  }
}

function wordsOf({ value }: Directive): string[] {
  return typeof value === 'string' ? [value] : value.map(({ val }) => val);
}

/** The files that an `Include` names, in order. */
async function filesOf(pattern: string): Promise<string[]> {
  const path = resolve(expandHome('~/.ssh'), expandHome(pattern));
  if (!/[*?]/.test(path)) return [path];
  const files: string[] = [];
  const wanted = basename(path);
  for (const directory of await filesOf(dirname(path))) {
    const names = await readdir(directory).catch((): string[] => []);
    const found = names.filter((name) => matches(wanted, name) && (wanted.startsWith('.') || !name.startsWith('.')));
    files.push(...found.sort().map((name) => join(directory, name)));
  }
  return files;
}
