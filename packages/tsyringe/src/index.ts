export { registerRoots, type RegisterOptions } from './register.js';
export type { Root } from './root.js';
export { type RootToken, rootToken } from './token.js';
