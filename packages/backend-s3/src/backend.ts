import type { Backend } from '@urlfs/core';
import { storeOnDemand } from '@urlfs/core/internal';
import { Budget } from './budget.js';
import { SETTINGS, settingsOf } from './options.js';
import { outlineOf } from './outline.js';

/** Serves `s3://bucket/key` URLs, on AWS and on stores that speak its protocol. */
export function s3Backend(): Backend {
  const budget = new Budget();
  return {
    schemes: ['s3'],
    settings: SETTINGS,
    open(endpoint) {
      const settings = settingsOf(endpoint);
      return storeOnDemand(outlineOf(settings), async () => (await import('./store.js')).s3Store(settings, budget));
    },
  };
}
