export { DataReader } from './records/data-reader.js';
export { DataWriter } from './records/data-writer.js';
export type { DataOptions } from './records/dialects.js';
export { TextFile } from './text/text-file.js';
export type { TextFileMode, TextFileOpenOptions, TextFileOptions } from './text/options.js';
export {
  readPropertyList,
  type ReadPropertyListOptions,
  writePropertyList,
  type WritePropertyListOptions,
} from './plists/property-list.js';
export type { PropertyListValue } from './plists/values.js';
export { FileWrapper } from './wrappers/file-wrapper.js';
export type { FileWrapperReadOptions } from './wrappers/read.js';
export type { FileWrapperAttributes } from './wrappers/tree.js';
export type { FileWrapperWriteOptions } from './wrappers/write.js';
