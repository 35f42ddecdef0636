import type { Capabilities } from '@urlfs/core';
import { type Finding, type Findings, skipped, type Step, STEPS } from './finding.js';

/** The exit status for the first step. Each later one has the next. */
const FIRST_STATUS = 10;

/** What the doctor has found out. */
export class Report {
  /** Unknown while it is malformed, since then its secrets cannot be told from the rest. */
  url: string | undefined;
  capabilities: Capabilities | undefined;
  readonly #findings: Findings = {};

  add(findings: Findings): this {
    Object.assign(this.#findings, findings);
    return this;
  }

  get status(): number {
    const index = this.steps.findIndex(({ status }) => status === 'failed');
    return index < 0 ? 0 : FIRST_STATUS + index;
  }

  get steps(): ({ step: Step } & Finding)[] {
    return STEPS.map((step) => ({ step, ...(this.#findings[step] ?? skipped('not checked')) }));
  }
}
