import type { Backend } from '@urlfs/core';
import { storeOnDemand } from '@urlfs/core/internal';
import { SETTINGS, settingsOf } from './options.js';
import { OUTLINE } from './outline.js';

/** Serves `sftp:` URLs. */
export function sftpBackend(): Backend {
  return {
    schemes: ['sftp'],
    settings: SETTINGS,
    anchors: { '/~/': './', '/': '/' },
    open(endpoint) {
      const settings = settingsOf(endpoint);
      return storeOnDemand(OUTLINE, async () => (await import('./store.js')).sftpStore(settings));
    },
  };
}
