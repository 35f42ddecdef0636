/** From this size on, the C library gives memory that begins 16 bytes into a page. */
const MAPPED = 128 * 1024;
const TO_MID_PAGE = 2048 - 16;

/**
 * Uninitialised memory for the system to copy into. On AMD's Zen processors a copy takes four times as long if its
 * destination lies a few bytes further into a page than its source, as a large buffer does against the page cache.
 */
export function bulkMemory(size: number): Buffer {
  return size < MAPPED
    ? Buffer.allocUnsafeSlow(size)
    : Buffer.allocUnsafeSlow(TO_MID_PAGE + size).subarray(TO_MID_PAGE);
}
