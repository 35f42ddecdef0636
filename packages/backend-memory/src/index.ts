export { memoryBackend } from './backend.js';
