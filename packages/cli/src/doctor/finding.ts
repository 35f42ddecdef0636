import { type ErrorCode, StorageError } from '@urlfs/core';

/** In their order. `identity` is the server's certificate or host key. */
export const STEPS = ['url', 'address', 'identity', 'login', 'path', 'list', 'read', 'write'] as const;

export type Step = (typeof STEPS)[number];

export interface Finding {
  /** `ok` needs proof. What does not apply, or was not found out, is `skipped`. */
  readonly status: 'ok' | 'warning' | 'failed' | 'skipped';
  readonly detail: string;
  readonly code?: ErrorCode;
  readonly advice?: string;
}

export type Findings = Partial<Record<Step, Finding>>;

export function ok(detail: string): Finding {
  return { status: 'ok', detail };
}

export function skipped(detail: string): Finding {
  return { status: 'skipped', detail };
}

export function warning(detail: string, advice?: string): Finding {
  return { status: 'warning', detail, advice };
}

/** Takes the reason alone. The message adds the URL, in which a mistake can keep a secret from being recognised. */
export function failed({ code, reason }: StorageError, advice?: string, subject?: string): Finding {
  return { status: 'failed', detail: subject === undefined ? reason : `${subject}: ${reason}`, code, advice };
}

/** A `catch` handler that makes a value of a store's failure. */
export function asValue(error: unknown): StorageError {
  if (error instanceof StorageError) return error;
  throw error;
}
