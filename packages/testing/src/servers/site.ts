import type { Daemon, Sandbox } from '../launch/launcher.js';
import type { Certificate } from './certificate.js';

/** What a web server is to serve, and how. */
export interface Site {
  readonly port: number;
  readonly root: string;
  readonly accessLog: string;
  readonly webdav: boolean;
  readonly certificate?: Certificate;
  readonly login?: { readonly scheme: 'basic' | 'digest'; readonly username: string; readonly password: string };
  readonly config: readonly string[];
}

export interface WebServerRecipe {
  readonly packages: readonly string[];
  start(sandbox: Sandbox, site: Site): Promise<Daemon>;
}
