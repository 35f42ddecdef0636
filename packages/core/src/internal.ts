// `@urlfs/core/internal`: what the built-in backends share. It is no part of the API, and may change in any release.
export { timerDelay } from './calls/timers.js';
export { Pieces } from './protocols/pieces.js';
export { type Outline, type Outlined, storeOnDemand } from './protocols/store-on-demand.js';
export { keepBytesOf, wideSocket } from './protocols/wide-reads.js';
export { refuseXml, XmlParser, type XmlListener } from './protocols/xml.js';
