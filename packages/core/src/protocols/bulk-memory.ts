/** From this size on, the C library gives memory that begins 16 bytes into a page. */
const MAPPED = 128 * 1024;
const TO_MID_PAGE = 2048 - 16;

/**
 * Uninitialised memory for the system to copy into. On AMD's Zen processors a copy takes four times as long if its
 * destination lies a few bytes further into a page than its source, as a large buffer does against the page cache.
 */
export function bulkMemory(size: number): Buffer {
  if (size < MAPPED) return Buffer.allocUnsafeSlow(size);
  // Whoever is handed the bytes can see what lies before them.
  return Buffer.allocUnsafeSlow(TO_MID_PAGE + size)
    .fill(0, 0, TO_MID_PAGE)
    .subarray(TO_MID_PAGE);
}

/** The start of uninitialised memory, for a user to keep. It neither shows the rest nor holds on to much of it. */
export function filledPart(memory: Buffer, length: number): Buffer {
  if (length === memory.length) return memory;
  return length < memory.length / 2
    ? Buffer.from(memory.subarray(0, length))
    : memory.fill(0, length).subarray(0, length);
}
