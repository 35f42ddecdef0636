import { resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Endpoint } from '../backend/backend.js';
import type { Registry } from '../backend/registry.js';
import type { Lifetime } from '../calls/lifetime.js';
import { StorageError } from '../errors/storage-error.js';
import { translate } from '../errors/translate.js';
import { withoutUndefined } from '../objects.js';
import { Address } from './address.js';
import { joinPlace, Location, type Place, placeOf, type Scope, urlOf } from './location.js';
import { checkLength, checkText, endsInDots, startsWithNames } from './names.js';
import { percentDecode, percentEncode } from './percent.js';
import {
  backendSettings,
  isPolicySetting,
  parseQuery,
  type Policy,
  refinePolicy,
  secretsIn,
  type Settings,
} from './settings.js';
import { checkSpelling, normaliseWebURL, originOf, printableURL, schemeOf, splitURL } from './url-syntax.js';

/** Turns what users pass as a path into a place. */
export class Locator {
  readonly #registry: Registry;
  readonly #policy: Policy;
  readonly root: Place | undefined;

  constructor(registry: Registry, policy: Policy, root?: Place) {
    this.#registry = registry;
    this.#policy = policy;
    this.root = root;
  }

  /** What a call means when it is given no path. */
  get here(): string {
    return this.root ? '' : '.';
  }

  locate(path: unknown, operation: string): Place {
    try {
      return this.root ? locateWithin(this.root, path) : this.#locateAnywhere(path);
    } catch (error) {
      throw translate(error, { operation });
    }
  }

  /** A locator that is confined to `path`, and to every root that confines this one. */
  confine(path: unknown, options: Settings): Locator {
    try {
      const unknown = Object.keys(options).find((name) => !isPolicySetting(name) && !this.#registry.knowsSetting(name));
      if (unknown !== undefined) throw new StorageError('EINVAL', `no registered backend has the option "${unknown}"`);
      const given = withoutUndefined(options);
      const fresh = !this.root && !(path instanceof Location);
      const place = fresh ? this.#locateAnywhere(path, given) : this.locate(path, 'at');
      const scope = fresh
        ? place.scope
        : { ...place.scope.reopen(given), policy: refinePolicy(place.scope.policy, given) };
      const roots = [...place.scope.roots, { names: place.names }];
      return new Locator(this.#registry, this.#policy, { ...place, dotted: false, scope: { ...scope, roots } });
    } catch (error) {
      throw translate(error, { operation: 'at' });
    }
  }

  /** Ties this root, and every location made from it, to a temporary directory's life. */
  endWith(lifetime: Lifetime): void {
    const root = this.root?.scope.roots.at(-1);
    if (root) root.lifetime = lifetime;
  }

  #locateAnywhere(path: unknown, options: Settings = {}): Place {
    if (path instanceof Location) return placeOf(path);
    const text = path instanceof URL ? path.href : path;
    checkText(text);
    checkLength(text.length);
    const scope = this.#open(schemeOf(text) ? text : fileURL(text), options);
    const typed = schemeOf(text) ? splitURL(text).path.replace(/%2e/gi, '.') : text.replaceAll(sep, '/');
    return { scope, dotted: endsInDots(typed), ...scope.address.start };
  }

  #open(url: string, options: Settings): Scope {
    let secrets: string[] = [];
    try {
      const typed = splitURL(url);
      const backend = this.#registry.backendFor(
        typed.scheme,
        () => new URL(originOf(typed, typed.username) + typed.path),
      );
      const verbatim = backend.verbatimURLs ?? false;
      if (!verbatim) checkSpelling(url);
      const parts = verbatim ? splitURL(normaliseWebURL(url)) : typed;
      const address = new Address(parts.path, backend, url);
      const query = verbatim || parts.query === undefined ? undefined : parseQuery(parts.query, backend, url);
      const serverQuery = verbatim && parts.query !== undefined ? `?${parts.query}` : '';
      const settings = backendSettings({ ...query?.settings, ...options }, backend);
      const { scheme, host, port, username, password } = parts;
      const href = (path: string): string => originOf(parts) + address.urlPathOf(path) + serverQuery;
      const endpoint: Endpoint = { scheme, host, port, username, password, settings, href };
      // On the web, a user name without a password is a token.
      const token = verbatim && password === undefined ? username : undefined;
      secrets = [password ?? token ?? '', ...secretsIn(settings, backend), ...valuesIn(serverQuery)];
      return {
        policy: refinePolicy(refinePolicy(this.#policy, query?.settings ?? {}), options),
        mount: this.#registry.mount(backend, endpoint, secrets, !serverQuery && !address.unusual),
        address,
        origin: originOf(parts, token === undefined ? username : undefined),
        query: query?.shown ?? '',
        serverQuery,
        roots: [],
        reopen: (more) => this.#open(url, { ...options, ...more }),
      };
    } catch (error) {
      const { code, reason } = translate(error, { operation: 'locate', secrets });
      throw new StorageError(code, reason, { url: printableURL(url) });
    }
  }
}

function locateWithin(root: Place, path: unknown): Place {
  if (!(path instanceof Location)) return joinPlace(root, path as string);
  const { scope, ...spelling } = placeOf(path);
  const sameTree = scope.mount === root.scope.mount && scope.address.sharesAnchorWith(root.scope.address);
  if (!sameTree || !startsWithNames(spelling.names, root.names)) {
    throw new StorageError('EACCES', `it lies outside ${urlOf(root)}; use the unconfined manager`, { url: path.url });
  }
  // The location's own limits still hold: it may stem from a narrower or a read-only root.
  const policy = refinePolicy(root.scope.policy, { readOnly: scope.policy.readOnly });
  const roots = [...new Set([...root.scope.roots, ...scope.roots])].sort((a, b) => a.names.length - b.names.length);
  return { scope: { ...root.scope, policy, roots }, ...spelling };
}

function fileURL(path: string): string {
  if (path === '') throw new StorageError('EINVAL', 'the path is empty; the current directory is "."');
  const directory = path.endsWith('/') || path.endsWith(sep) ? '/' : '';
  if (sep !== '/') return pathToFileURL(resolve(path) + directory).href;
  return `file://${resolve(path).split('/').map(percentEncode).join('/')}${directory}`;
}

/** The values of a query that are long enough to be signatures or tokens. */
function valuesIn(query: string): string[] {
  const values = query.match(/(?<==)[^&]{8,}/g) ?? [];
  return values.flatMap((value) => [value, percentDecode(value) ?? value]);
}
