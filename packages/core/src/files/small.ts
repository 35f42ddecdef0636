/** Up to this many bytes, the steps of a stream cost more than a file's bytes, so it is read or written in one. */
export const SMALL_FILE = 64 * 1024;
