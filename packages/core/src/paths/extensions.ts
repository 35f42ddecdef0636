import { StorageError } from '../errors/storage-error.js';
import { checkExtension, checkList } from './checks.js';
import { lastComponent, withoutTrailingSlash } from './components.js';

/** What follows the last dot of the last component. Dots that begin a name start no extension. */
export function extension(path: string): string {
  return suffixOf(path).slice(1);
}

/** `extension` is given without its dot. An empty one adds nothing. */
export function appendingExtension(path: string, extension: string): string {
  checkExtension(extension);
  if (['', '/', '.', '..'].includes(lastComponent(path))) {
    throw new StorageError('EINVAL', `${JSON.stringify(path)} does not end in a name that could take an extension`);
  }
  return withoutTrailingSlash(path) + (extension && `.${extension}`);
}

export function deletingExtension(path: string): string {
  const whole = withoutTrailingSlash(path);
  return whole.slice(0, whole.length - suffixOf(whole).length);
}

/** The paths whose extension is one of those given, in the same case. */
export function matchingExtensions(paths: readonly string[], extensions: readonly string[]): string[] {
  checkList(paths);
  checkList(extensions);
  return paths.filter((path) => extensions.includes(extension(path)));
}

/** The extension with its dot. */
function suffixOf(path: string): string {
  const name = lastComponent(path).replace(/^\.+/, '');
  return name.includes('.') ? name.slice(name.lastIndexOf('.')) : '';
}
