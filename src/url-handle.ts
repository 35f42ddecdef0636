import type { FileManager } from '@urlfs/core';
import * as bare from '@urlfs/url-handle';
import { createFileManager } from './create-file-manager.js';

/** Made on first use, and never closed: idle connections do not keep the process alive. */
let shared: FileManager | undefined;

/** The contents and the properties of one URL. Unless it is given `files`, it knows every built-in backend. */
export class URLHandle extends bare.URLHandle {
  protected static override defaultManager(): FileManager {
    return (shared ??= createFileManager());
  }
}

/** Saves one URL to a file. Unless it is given `files`, it knows every built-in backend. */
export class URLDownload extends bare.URLDownload {
  protected static override defaultManager(): FileManager {
    return (shared ??= createFileManager());
  }
}
