import { Lifetime } from '../calls/lifetime.js';
import { StorageError } from '../errors/storage-error.js';
import { isPlainObject } from '../objects.js';
import type { Backend, Endpoint } from './backend.js';
import { Mount } from './mount.js';

const PACKAGES = new Map([
  ['file', 'local'],
  ['mem', 'memory'],
  ['s3', 's3'],
  ['sftp', 'sftp'],
  ['ftp', 'ftp'],
  ['ftps', 'ftp'],
  ['ftpes', 'ftp'],
  ['http', 'http'],
  ['https', 'http'],
]);

/** The backends of one file manager, and the stores that it has opened. */
export class Registry {
  readonly #backends: Backend[] = [];
  readonly #mounts = new Map<string, Mount>();
  readonly #identities = new WeakMap<object, number>();
  readonly #lifetime = new Lifetime();
  #lastIdentity = 0;

  register(backend: Backend): void {
    const { schemes, open } = (backend as Partial<Backend> | undefined) ?? {};
    if (!Array.isArray(schemes) || typeof open !== 'function') {
      throw new StorageError('EINVAL', 'a backend needs `schemes` and `open()`', { operation: 'register' });
    }
    this.#backends.unshift(backend);
  }

  /** The most recently registered backend that accepts the URL. */
  backendFor(scheme: string, url: () => URL): Backend {
    const serving = this.#backends.filter(({ schemes }) => schemes.includes(scheme));
    const backend = serving.find((candidate) => candidate.accepts?.(url()) ?? true);
    if (backend) return backend;
    if (serving.length > 0) throw new StorageError('ENOTSUP', `no registered ${scheme}: backend accepts this URL`);
    const known = [...new Set(this.#backends.flatMap(({ schemes }) => schemes))].sort().join(', ') || 'none';
    const advice = PACKAGES.has(scheme) ? `; install and register @urlfs/backend-${PACKAGES.get(scheme)}` : '';
    throw new StorageError('ENOTSUP', `unknown scheme "${scheme}" (known schemes: ${known})${advice}`);
  }

  owns(mount: Mount): boolean {
    return mount.lifetime === this.#lifetime;
  }

  knowsSetting(name: string): boolean {
    return this.#backends.some(({ settings = {} }) => Object.hasOwn(settings, name));
  }

  /** Equal endpoints share one store, unless `shared` is false. */
  mount(backend: Backend, endpoint: Endpoint, secrets: readonly string[], shared: boolean): Mount {
    const { scheme, host, port, username, password, settings } = endpoint;
    const account = this.#keyOf([this.#identityOf(backend), scheme, port, username, password, settings]);
    const key = `${host} ${account}`;
    const known = shared ? this.#mounts.get(key) : undefined;
    if (known) return known;
    const mount = new Mount({
      backend,
      store: backend.open(endpoint),
      host,
      account,
      shared,
      secrets,
      lifetime: this.#lifetime,
    });
    if (shared) this.#mounts.set(key, mount);
    return mount;
  }

  async close(): Promise<void> {
    await this.#lifetime.end(new StorageError('EBADF', 'the file manager is closed'));
    await Promise.allSettled([...this.#mounts.values()].map(async ({ store }) => store.close?.()));
    await Promise.allSettled(this.#backends.map(async (backend) => backend.close?.()));
    this.#mounts.clear();
  }

  /** Data counts by its value, and anything else, such as a function, by its identity. */
  #keyOf(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map((part) => this.#keyOf(part)).join()}]`;
    if (isPlainObject(value)) {
      return `{${Object.keys(value)
        .sort()
        .map((name) => this.#keyOf([name, value[name]]))
        .join()}}`;
    }
    if (value instanceof Uint8Array) return `<${Buffer.from(value).toString('base64')}>`;
    if (value instanceof Date) return `@${value.getTime()}`;
    if (typeof value === 'function' || (typeof value === 'object' && value)) return `#${this.#identityOf(value)}`;
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  }

  #identityOf(object: object): number {
    const identity = this.#identities.get(object) ?? ++this.#lastIdentity;
    this.#identities.set(object, identity);
    return identity;
  }
}
