import type { Backend } from '@urlfs/core';
import { storeOnDemand } from '@urlfs/core/internal';
import type { Origins } from './network/origin.js';
import { SETTINGS, settingsOf } from './options.js';
import { outlineOf } from './outline.js';

/** Serves `http:` and `https:` URLs: reads from any web server, and the whole API where it has WebDAV. */
export function httpBackend(): Backend {
  let origins: Origins | undefined;
  return {
    schemes: ['http', 'https'],
    settings: SETTINGS,
    verbatimURLs: true,
    open(endpoint) {
      const settings = settingsOf(endpoint);
      return storeOnDemand(outlineOf(settings), async () => {
        const { httpStore, Origins } = await import('./store.js');
        return httpStore(endpoint, settings, (origins ??= new Origins()));
      });
    },
    close: async () => origins?.close(),
  };
}
