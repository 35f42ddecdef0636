export {
  appendingComponent,
  appendingExtension,
  deletingExtension,
  deletingLastComponent,
  extension,
  hasDirectoryPath,
  lastComponent,
} from './components.js';
export { decode } from './escapes.js';
export { fromPath, toPath, toPathBytes } from './file-urls.js';
export { canBeDecomposed, fromBytes, resolve } from './parse.js';
export { fragment, netLocation, parameterString, password, query, resourceSpecifier, user } from './parts.js';
