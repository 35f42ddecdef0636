// C's %f, %e and %g, for finite numbers that are not negative. `toFixed` and its kin round ties away from zero, where
// C rounds them to even, and give up on large numbers and long precisions.

/** `point` keeps the decimal point even if no digit follows it. */
export function fixed(value: number, precision: number, point: boolean): string {
  const digits = scaled(value, precision).padStart(precision + 1, '0');
  return withPoint(digits, digits.length - precision, point);
}

export function exponential(value: number, precision: number, point: boolean): string {
  const { digits, exponent } = significant(value, precision + 1);
  return `${withPoint(digits, 1, point)}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** `point` also keeps the zeros at the end. */
export function general(value: number, precision: number, point: boolean): string {
  const count = Math.max(1, precision);
  const { exponent } = significant(value, count);
  const text =
    exponent >= -4 && exponent < count
      ? fixed(value, count - 1 - exponent, point)
      : exponential(value, count - 1, point);
  return point ? text : text.replace(/(?:(\.\d*[1-9])|\.)0*(?=e|$)/, '$1');
}

function withPoint(digits: string, at: number, always: boolean): string {
  return at < digits.length || always ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits;
}

function significant(value: number, count: number): { digits: string; exponent: number } {
  if (value === 0) return { digits: '0'.repeat(count), exponent: 0 };
  // The shortest form may have been rounded up to a power of ten, and so may these digits be.
  for (let exponent = Number(value.toExponential().split('e')[1]) - 1; ; exponent++) {
    const digits = scaled(value, count - 1 - exponent);
    if (digits.length === count) return { digits, exponent };
  }
}

/** The digits of `value` times ten to the `power`, exactly, rounded to a whole number. */
function scaled(value: number, power: number): string {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  const bits = view.getBigUint64(0);
  const biased = bits >> 52n;
  const mantissa = BigInt.asUintN(52, bits) | (biased > 0n ? 1n << 52n : 0n);
  const shift = (biased > 0n ? biased : 1n) - 1075n;
  const ten = 10n ** BigInt(Math.abs(power));
  const numerator = (shift > 0n ? mantissa << shift : mantissa) * (power > 0 ? ten : 1n);
  const denominator = (shift < 0n ? 1n << -shift : 1n) * (power < 0 ? ten : 1n);
  const whole = numerator / denominator;
  const twiceRest = 2n * (numerator % denominator);
  return String(twiceRest > denominator || (twiceRest === denominator && whole % 2n === 1n) ? whole + 1n : whole);
}
