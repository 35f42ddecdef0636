import type { Capabilities } from '@urlfs/core';
import { json, oneLine } from '../format.js';
import { type Finding, type Findings, skipped, type Step, STEPS } from './finding.js';

/** The exit status for the first step. Each later one has the next. */
const FIRST_STATUS = 10;
const MARGIN = 18;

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
    const index = this.#steps.findIndex(({ status }) => status === 'failed');
    return index < 0 ? 0 : FIRST_STATUS + index;
  }

  json(): string {
    return json({ url: this.url, ok: this.status === 0, steps: this.#steps, capabilities: this.capabilities });
  }

  text(): string {
    const steps = this.#steps.flatMap(({ step, status, detail, code, advice }) => [
      `${status.padEnd(8)} ${step}`.padEnd(MARGIN) + oneLine(code ? `${code}: ${detail}` : detail),
      ...(advice ? [`${' '.repeat(MARGIN)}-> ${oneLine(advice)}`] : []),
    ]);
    const capabilities = Object.entries(this.capabilities ?? {}).map(
      ([name, value]) => `  ${name.padEnd(22)}${value === true ? 'yes' : value === false ? 'no' : String(value)}`,
    );
    return [...steps, ...(capabilities.length > 0 ? ['', 'capabilities', ...capabilities] : [])].join('\n');
  }

  get #steps(): ({ step: Step } & Finding)[] {
    return STEPS.map((step) => ({ step, ...(this.#findings[step] ?? skipped('not checked')) }));
  }
}
