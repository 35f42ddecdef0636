import { checkText } from '../locations/names.js';
import { components, lastComponent, withoutTrailingSlash, withSlashes } from './components.js';

/** The last component as it is shown to people. It may not be usable as a name. */
export function displayName(path: string): string {
  checkText(path);
  return shown(lastComponent(withSlashes(path)));
}

/** The display name of each component, from the root if the path has one. */
export function displayComponents(path: string): string[] {
  checkText(path);
  return components(withoutTrailingSlash(withSlashes(path))).map(shown);
}

/** The Finder hides two extensions, and shows a colon as a slash. */
function shown(name: string): string {
  return process.platform === 'darwin' ? name.replace(/(?<=.)\.(app|localized)$/, '').replaceAll(':', '/') : name;
}
