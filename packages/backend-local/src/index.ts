export { localBackend } from './backend.js';
