// `@urlfs/core/internal`: what urlfs's own packages share. It is no part of the API, and may change in any release.
export { type Outline, type Outlined, storeOnDemand } from './backend/store-on-demand.js';
export type { Cancellation } from './calls/cancellation.js';
export { stopOf } from './calls/store-call.js';
export { timerDelay } from './calls/timers.js';
export { hasCode, ignoring } from './errors/storage-error.js';
export { ALGORITHMS, digestOf } from './files/digest.js';
export { SMALL_FILE } from './files/small.js';
export { isTemporary } from './files/temporary.js';
export { socketPair } from './handles/socket-pair.js';
export { childPath, lastName } from './locations/store-path.js';
export { isPlainObject, withoutUndefined } from './objects.js';
export { bulkMemory, filledPart } from './protocols/bulk-memory.js';
export { Pieces } from './protocols/pieces.js';
export { rangeHeader } from './protocols/range-header.js';
export { keepBytesOf, wideSocket } from './protocols/wide-reads.js';
export { refuseXml, XmlParser, type XmlListener } from './protocols/xml.js';
export { hasControls } from './text/controls.js';
export { VACANT } from './transfers/transfer.js';
