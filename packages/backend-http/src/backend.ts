import type { Backend, Store } from '@urlfs/core';
import { Origins } from './network/origin.js';
import { Session } from './network/session.js';
import { SETTINGS, settingsOf } from './options.js';
import { plainStore } from './plain-store.js';
import { Site } from './site.js';
import { webDavStore } from './webdav/store.js';

/** Serves `http:` and `https:` URLs: reads from any web server, and the whole API where it has WebDAV. */
export function httpBackend(): Backend {
  const origins = new Origins();
  return {
    schemes: ['http', 'https'],
    settings: SETTINGS,
    verbatimURLs: true,
    open: (endpoint) => httpStore(new Site(endpoint, new Session(settingsOf(endpoint), origins))),
    close: async () => origins.close(),
  };
}

function httpStore(site: Site): Store {
  const plain = plainStore(site);
  return {
    ...plain,
    async negotiate(path, call) {
      const dialect = await site.discovery.dialectAt(path, call);
      return dialect ? webDavStore(site, dialect, plain) : plain;
    },
  };
}
