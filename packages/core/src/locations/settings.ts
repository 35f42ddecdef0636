import type { Backend, SettingKind } from '../backend/backend.js';
import { maskURL, stringsIn } from '../errors/secrets.js';
import { StorageError } from '../errors/storage-error.js';
import { withoutUndefined } from '../objects.js';
import { decode, malformed } from './url-syntax.js';

/** How core treats a root, whatever its backend. */
export interface Policy {
  readonly readOnly: boolean;
  readonly atomic: boolean;
  readonly timeout: number;
  readonly retries: number;
}

export type Settings = Readonly<Record<string, unknown>>;
type Kinds = Readonly<Record<string, SettingKind>>;

export const DEFAULT_POLICY: Policy = { readOnly: false, atomic: true, timeout: 30_000, retries: 3 };
const POLICY_KINDS: Kinds = { readOnly: 'boolean', atomic: 'boolean', timeout: 'number', retries: 'number' };

export function isPolicySetting(name: string): boolean {
  return Object.hasOwn(POLICY_KINDS, name);
}

/** Reads the settings in a query. `shown` is the query without its secrets, for `Location.url`. */
export function parseQuery(query: string, backend: Backend, url: string): { settings: Settings; shown: string } {
  const kinds = Object.entries({ ...backend.settings, ...POLICY_KINDS }).filter(([, kind]) => kind !== 'object');
  const settings: Record<string, unknown> = {};
  const shown: string[] = [];
  for (const pair of query.split('&')) {
    const [, name = '', text = ''] = /^([^=]*)=?(.*)$/s.exec(pair) ?? [];
    const kind = kinds.find(([known]) => known === name)?.[1];
    if (!kind) {
      const known = kinds.map(([key]) => key).join(', ');
      const spelling = maskURL(url).replaceAll('?', '%3F');
      throw malformed(url, `unknown query key (known keys: ${known}); if the ? is part of a name, write ${spelling}`);
    }
    if (name in settings) throw malformed(url, `the query gives ${name} twice`);
    settings[name] = fromText(decode(text, url), kind);
    if (kind !== 'secret') shown.push(pair);
  }
  return { settings, shown: shown.length > 0 ? `?${shown.join('&')}` : '' };
}

function fromText(text: string, kind: SettingKind): unknown {
  if (kind === 'number' && /^\d+$/.test(text)) return Number(text);
  if (kind === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  return text;
}

/** The settings that belong to a backend. Those of others are left aside, so one set can serve every environment. */
export function backendSettings(settings: Settings, backend: Backend): Settings {
  const picked = pick(settings, backend.settings ?? {});
  const { connections = 1 } = picked;
  if (!Number.isInteger(connections) || Number(connections) < 1) {
    throw new StorageError('EINVAL', 'connections must be a whole number, 1 or more');
  }
  return picked;
}

export function secretsIn(settings: Settings, backend: Backend): string[] {
  return Object.entries(backend.settings ?? {})
    .filter(([, kind]) => kind === 'secret' || kind === 'object')
    .flatMap(([name]) => stringsIn(settings[name]));
}

/** Applies settings to a policy. What is read-only stays so. */
export function refinePolicy(base: Policy, settings: Settings): Policy {
  const policy: Policy = { ...base, ...pick(settings, POLICY_KINDS) };
  if (!(policy.timeout > 0)) throw new StorageError('EINVAL', 'timeout must be a positive number of milliseconds');
  if (!Number.isInteger(policy.retries) || policy.retries < 0) {
    throw new StorageError('EINVAL', 'retries must be a whole number, 0 or more');
  }
  return { ...policy, readOnly: base.readOnly || policy.readOnly };
}

function pick(settings: Settings, kinds: Kinds): Settings {
  const picked = Object.entries(kinds).map(([name, kind]) => {
    const value = settings[name];
    const type = kind === 'secret' ? 'string' : kind;
    if (value !== undefined && kind !== 'object' && typeof value !== type) {
      throw new StorageError('EINVAL', `${name} must be ${type === 'boolean' ? 'true or false' : `a ${type}`}`);
    }
    return [name, value] as const;
  });
  return withoutUndefined(Object.fromEntries(picked));
}
