export { DataReader } from './records/data-reader.js';
export { DataWriter } from './records/data-writer.js';
export type { DataOptions } from './records/dialects.js';
export { TextFile } from './text/text-file.js';
export type { TextFileMode, TextFileOpenOptions, TextFileOptions } from './text/options.js';
