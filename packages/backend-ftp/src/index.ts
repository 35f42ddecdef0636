// Brings the options of `at()` into the package's types.
import './options.js';

export { ftpBackend } from './backend.js';
