import type { Backend } from '@urlfs/core';
import { storeOnDemand } from '@urlfs/core/internal';
import { SETTINGS, settingsOf } from './options.js';
import { outlineOf } from './outline.js';

/** Serves `ftp:`, `ftps:` (implicit TLS) and `ftpes:` (explicit TLS) URLs. */
export function ftpBackend(): Backend {
  return {
    schemes: ['ftp', 'ftps', 'ftpes'],
    settings: SETTINGS,
    anchors: { '//': '/', '/': './' },
    open(endpoint) {
      const settings = settingsOf(endpoint);
      return storeOnDemand(outlineOf(settings), async () => (await import('./store.js')).ftpStore(settings));
    },
  };
}
