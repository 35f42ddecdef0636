/** An integer is read as a `bigint` only if a `number` cannot hold it exactly. Data is read as a `Buffer`. */
export type PropertyListValue =
  string | number | bigint | boolean | Date | Uint8Array | PropertyListValue[] | { [key: string]: PropertyListValue };

export type Dictionary = Record<string, PropertyListValue>;

/** Foundation spells a keyed archive's reference as a dictionary with this one key, wherever a format has no type for it. */
export const UID_KEY = 'CF$UID';
export const LARGEST_UID = 2 ** 32 - 1;

export function fitsInteger(value: bigint): boolean {
  return value >= -(2n ** 63n) && value < 2n ** 64n;
}

export function narrowed(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** As in Foundation, the last of two equal keys counts. `__proto__` is a key like any other. */
export function put(dictionary: Dictionary, key: string, value: PropertyListValue): void {
  if (key !== '__proto__') dictionary[key] = value;
  else Object.defineProperty(dictionary, key, { value, enumerable: true, writable: true, configurable: true });
}
