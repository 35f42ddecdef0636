// A binary property list is the magic, the objects, a table of their offsets, and a trailer. Numbers are big-endian.

export const MAGIC = 'bplist00';
export const TRAILER_SIZE = 32;
/** Where the trailer's fields begin. The two widths take a byte each, and the others eight. */
export const TRAILER = { offsetWidth: 6, referenceWidth: 7, count: 8, top: 16, table: 24 } as const;

/** The high half of an object's first byte. The low half is a size. */
export const KIND = {
  integer: 0x10,
  real: 0x20,
  date: 0x30,
  data: 0x40,
  ascii: 0x50,
  utf16: 0x60,
  uid: 0x80,
  array: 0xa0,
  dictionary: 0xd0,
} as const;
export const FALSE = 0x08;
export const TRUE = 0x09;
/** As a size, this says that the real one follows as an integer object. */
export const LONG = 0x0f;

/** Dates are seconds since this moment. */
export const EPOCH = Date.UTC(2001, 0, 1);
