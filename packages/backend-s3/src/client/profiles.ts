import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** A nested setting is named like `s3.endpoint_url`. */
export type Section = Partial<Record<string, string>>;

export interface ConfigurationFiles {
  /** By the whole heading, such as `profile backup`. */
  readonly config: ReadonlyMap<string, Section>;
  readonly credentials: ReadonlyMap<string, Section>;
}

/** Reads the AWS configuration files as the SDK does, whose own reader takes as long to load as ten requests. */
export async function readConfigurationFiles(): Promise<ConfigurationFiles> {
  const [config, credentials] = await Promise.all([
    read(process.env.AWS_CONFIG_FILE || '~/.aws/config'),
    read(process.env.AWS_SHARED_CREDENTIALS_FILE || '~/.aws/credentials'),
  ]);
  return { config, credentials };
}

async function read(path: string): Promise<Map<string, Section>> {
  try {
    return parse(
      await readFile(path.startsWith('~/') ? join(process.env.HOME || homedir(), path.slice(2)) : path, 'utf8'),
    );
  } catch {
    return new Map();
  }
}

function parse(text: string): Map<string, Section> {
  const sections = new Map<string, Section>();
  let heading: string | undefined;
  let parent: string | undefined;
  for (const line of text.split(/\r?\n/)) {
    const statement = line.replace(/(^|\s)[;#].*/s, '').trim();
    if (statement.startsWith('[') && statement.endsWith(']')) {
      heading = statement.slice(1, -1).replace(/^([\w-]+)\s(["']?)([\w@+.%:/-]+)\2$/, '$1 $3');
      parent = undefined;
      continue;
    }
    const equals = statement.indexOf('=');
    if (heading === undefined || equals < 1) continue;
    const [name, value] = [statement.slice(0, equals).trim(), statement.slice(equals + 1).trim()];
    if (value === '') parent = name;
    else {
      if (!/^\s/.test(line)) parent = undefined;
      sections.set(heading, { ...sections.get(heading), [parent ? `${parent}.${name}` : name]: value });
    }
  }
  return sections;
}
