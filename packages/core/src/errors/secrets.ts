import { isPlainObject } from '../objects.js';

const MASK = '***';

/** Masks each secret, also in its percent-encoded form. */
export function hideSecrets(text: string, secrets: readonly string[]): string {
  return secrets
    .flatMap((secret) => [secret, encodeURIComponent(secret.toWellFormed())])
    .filter((secret) => secret !== '')
    .reduce((masked, secret) => masked.replace(standingAlone(secret), MASK), text);
}

// A very short secret also occurs inside ordinary words, where masking it would garble the text and give it away.
function standingAlone(secret: string): RegExp {
  const literal = secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(secret.length < 6 ? `(?<![a-z0-9])${literal}(?![a-z0-9])` : literal, 'g');
}

/** Makes a URL that could not be parsed safe to show, by masking all that might be a password or a query value. */
export function maskURL(text: string): string {
  const [, scheme = '', rest = text] = /^(.*?:\/\/)(.*)$/s.exec(text) ?? [];
  const withoutPassword = rest.replace(/^([^:/]*):.*@/s, `$1:${MASK}@`);
  return scheme + withoutPassword.replace(/\?.*/s, (query) => query.replace(/=[^&]*/g, `=${MASK}`));
}

/** Every string inside a setting's value. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return Array.isArray(value) || isPlainObject(value) ? Object.values(value).flatMap(stringsIn) : [];
}
