/** In milliseconds. A command that is over by then gains nothing. */
const DELAY = 100;
/** The bytecode that a function runs before V8 considers optimising it: 15 times the default. */
const BUDGET = 1_000_000;

/**
 * Node 20 has no cheap optimising compiler, and starts its costly one on functions that a command calls a few hundred
 * times. That takes a quarter of the processor time of a short transfer, and never pays back.
 */
export function optimiseOnlyHotCode(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  // Once a flag has changed, Node cannot use its code cache for the modules that it has yet to load.
  setTimeout(
    () => process.getBuiltinModule('node:v8').setFlagsFromString(`--interrupt-budget=${BUDGET}`),
    DELAY,
  ).unref();
}
