const LONGEST_TIMER = 2 ** 31 - 1;

/** A delay that Node's timers take as it is. They would turn a longer or a negative one into 1 ms, with a warning. */
export function timerDelay(milliseconds: number): number {
  return Math.max(0, Math.min(milliseconds, LONGEST_TIMER));
}
