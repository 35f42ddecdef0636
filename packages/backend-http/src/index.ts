export { httpBackend } from './backend.js';
export type { HttpOptions } from './options.js';
