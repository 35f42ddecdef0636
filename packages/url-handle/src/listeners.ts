/** Calls a listener whose failure can change no outcome any more, and so becomes a warning of the process. */
export function tell(listener: () => unknown): void {
  void (async () => listener())().catch((error: unknown) => process.emitWarning(asError(error)));
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
}
