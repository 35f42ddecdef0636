export {
  appendingComponent,
  appendingEach,
  components,
  deletingLastComponent,
  fromComponents,
  isAbsolute,
  lastComponent,
} from './components.js';
export { displayComponents, displayName } from './display.js';
export { appendingExtension, deletingExtension, extension, matchingExtensions } from './extensions.js';
export { fileSystemRepresentation, fromFileSystemRepresentation } from './representation.js';
export { resolvingLinks, standardizing } from './resolve.js';
export { abbreviatingWithTilde, expandingTilde } from './tilde.js';
