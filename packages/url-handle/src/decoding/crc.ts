/** CRC-16/XMODEM, which both MacBinary and BinHex use. `crc` is that of the bytes before. */
export function crc16(bytes: Uint8Array, crc = 0): number {
  for (const byte of bytes) {
    let mixed = (crc >> 8) ^ byte;
    mixed ^= mixed >> 4;
    crc = ((crc << 8) ^ (mixed << 12) ^ (mixed << 5) ^ mixed) & 0xffff;
  }
  return crc;
}
