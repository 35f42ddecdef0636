export { sftpBackend } from './backend.js';
export type { KeyboardChallenge } from './options.js';
