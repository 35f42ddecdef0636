import { createHmac } from 'node:crypto';
import { readIfThere } from './local-files.js';
import { matchesList } from './patterns.js';

export interface KnownKey {
  readonly key: Buffer;
  readonly marker: string | undefined;
  /** The file and the line. */
  readonly source: string;
}

const ENTRY = /^\s*(?:(@\S+)\s+)?([^\s#@]\S*)\s+\S+\s+(\S+)/;

/** The entries for one host. A line that makes no sense is passed over, as ssh does. */
export async function readKnownKeys(files: readonly string[], name: string): Promise<KnownKey[]> {
  const found: KnownKey[] = [];
  for (const file of files) {
    const lines = (await readIfThere(file))?.split('\n') ?? [];
    for (const [index, line] of lines.entries()) {
      const [, marker, hosts, key] = ENTRY.exec(line) ?? [];
      if (hosts && key && names(hosts, name)) {
        found.push({ key: Buffer.from(key, 'base64'), marker, source: `${file}:${index + 1}` });
      }
    }
  }
  return found;
}

function names(hosts: string, name: string): boolean {
  if (!hosts.startsWith('|1|')) return matchesList(hosts.toLowerCase().split(','), name);
  const [, , salt = '', hash] = hosts.split('|');
  return createHmac('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === hash;
}
