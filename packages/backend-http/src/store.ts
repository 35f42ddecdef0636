import type { Endpoint, Store } from '@urlfs/core';
import { Origins } from './network/origin.js';
import { Session } from './network/session.js';
import type { Settings } from './options.js';
import { plainStore } from './plain-store.js';
import { Site } from './site.js';
import { webDavStore } from './webdav/store.js';

export { Origins };

export function httpStore(endpoint: Endpoint, settings: Settings, origins: Origins): Store {
  const site = new Site(endpoint, new Session(settings, origins));
  const plain = plainStore(site);
  return {
    ...plain,
    async negotiate(path, call) {
      const dialect = await site.discovery.dialectAt(path, call);
      return dialect ? webDavStore(site, dialect, plain) : plain;
    },
  };
}
