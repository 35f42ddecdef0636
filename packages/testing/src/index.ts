export { type BackendUnderTest, describeBackend } from './conformance/describe-backend.js';
export { type Relay, type RelayOptions, startRelay } from './faults/relay.js';
export type { TestServer } from './servers/server.js';
