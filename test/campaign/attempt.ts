import { setTimeout as sleep } from 'node:timers/promises';
import { noise } from '#support';
import { expect } from 'vitest';
import { allowedCodes, BYSTANDER, checkData, isLeftover, isSetAside } from './checks.js';
import type { Client, Outcome } from './client.js';
import { type Scenario, sizeOf } from './scenario.js';
import type { Area, Holdings, Store } from './stores.js';

/** Too long for any machine to reach. */
export const PATIENT = 60_000;
/** How long an idle FTP session keeps the data connection that it has opened ahead. */
const SPARE_IDLE_TIME = 200;
/** Enough to outlast the start of a server on a busy machine. Other faults meet the default. */
const RESTART_RETRIES = 25;

export interface Stage {
  readonly stores: Record<string, Store>;
  /** The client that is alive. */
  client(): Promise<Client>;
}

let attempts = 0;

/** One call of a scenario, on fresh directories. */
export class Attempt {
  /** The bytes that passed the victim's relay, or else those of the files. */
  traffic = 0;
  struck = false;
  outcome: Outcome;
  readonly #stage: Stage;
  readonly #scenario: Scenario;
  readonly #areas = new Map<string, Area>();
  #client: Client;
  #full: Area | undefined;
  #wasKilled = false;

  constructor(stage: Stage, scenario: Scenario) {
    this.#stage = stage;
    this.#scenario = scenario;
  }

  /** Makes the call, with the fault at `byte` if that is given, and checks that no data came to harm. */
  async make(byte?: number, timeout = PATIENT): Promise<void> {
    const { fault, victim, files, old } = this.#scenario;
    const { relay } = this.#stage.stores[victim];
    const traffic = () => (relay ? relay.bytes.up + relay.bytes.down : 0);
    await this.#arrange();
    this.#client = await this.#stage.client();

    const start = traffic();
    const disarm = byte === undefined ? undefined : await this.#arm(byte);
    this.outcome = await this.#call({
      overwrite: sizeOf(old) > 0,
      connection: { timeout, ...(fault === 'restart' && { retries: RESTART_RETRIES }) },
      fault: byte === undefined || relay ? undefined : { kind: fault, byte },
    });
    await disarm?.();
    // A kill that comes after the answer still ends this client.
    this.#wasKilled = !this.#client.alive;
    this.struck ||= this.#wasKilled || this.outcome.cancelled || (!!this.#full && this.outcome.code !== 'success');
    this.traffic = relay ? traffic() - start : sizeOf(files);
    checkData(this.#scenario, this.outcome, await this.#holdings());
  }

  /** The call has ended as it should, and left only what it may. `patience` is for what a server has yet to notice. */
  async checkEnding(patience = PATIENT / 2): Promise<void> {
    const { code, message } = this.outcome;
    expect(this.struck ? allowedCodes(this.#scenario) : ['success'], message).toContain(code);
    await this.#checkReleased(patience);
    if (!this.#wasKilled) expect((await this.#paths()).filter(isSetAside), 'set aside').toEqual([]);
    if (code === 'success' || !(this.#wasKilled || this.#scenario.options.resume)) await this.#checkTidy(patience);
  }

  /** After a failure, `clean` removes what is left, and the same call finishes the job, in either order. */
  async recover(cleanFirst: boolean): Promise<void> {
    const { call, to, options } = this.#scenario;
    if (this.outcome.code === 'success' || !to) return;
    await this.#full?.limit(Infinity);
    this.#client = await this.#stage.client();
    if (cleanFirst) await this.#clean();

    const paths = await this.#paths();
    if (call !== 'move' || paths.some((path) => path.startsWith('from/item'))) {
      const outcome = await this.#call({ overwrite: true, connection: { timeout: PATIENT } });
      expect(outcome.code, `the second call: ${outcome.message}`).toBe('success');
    }
    // A resumed call uses up what was kept for it. What a kill leaves besides is for `clean`.
    if (this.#wasKilled || !options.resume) await this.#clean();
    await this.#checkReleased(PATIENT / 2);
    await this.#checkTidy(PATIENT / 2);
    checkData(this.#scenario, { code: 'success' }, await this.#holdings());
  }

  async leftovers(): Promise<string[]> {
    return (await this.#paths()).filter(isLeftover);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#client?.ask('close');
    for (const area of this.#areas.values()) await area.remove();
  }

  async #arrange(): Promise<void> {
    const { fault, from, to, files, old } = this.#scenario;
    const name = `attempt-${attempts++}`;
    for (const store of new Set([from, to].filter(Boolean)))
      this.#areas.set(store, await this.#stage.stores[store].area(name, { limited: fault === 'full' && store === to }));
    for (const [store, side, contents] of [
      [from, 'from', files],
      [to, 'to', old],
    ]) {
      const area = this.#areas.get(store);
      await area?.put(`${side}/bystander`, BYSTANDER);
      for (const [path, content] of Object.entries(contents)) await area?.put(`${side}/${path}`, noise(...content));
    }
  }

  /** Gives the function that calls the fault off, or else waits until it is over. */
  async #arm(byte: number): Promise<(() => Promise<void>) | undefined> {
    const { fault, victim } = this.#scenario;
    const { relay, restart } = this.#stage.stores[victim];
    if (fault === 'full') return void (await (this.#full = this.#areas.get(victim)).limit(byte));
    if (!relay) return undefined;
    const client = this.#client;
    const action = {
      reset: relay.reset,
      stall: relay.stall,
      restart,
      cancel: () => client.cancel(),
      kill: () => client.kill(),
    }[fault];
    let aftermath;
    const callOff = relay.after(byte, () => {
      this.struck = true;
      aftermath = action();
    });
    return async () => {
      callOff();
      await aftermath;
    };
  }

  #call({ overwrite, ...more }): Promise<Outcome> {
    const { call, from, to, files, options } = this.#scenario;
    return this.#client.ask('call', {
      call,
      from: this.#areas.get(from)?.url,
      to: this.#areas.get(to)?.url,
      bytes: from ? undefined : noise(...files.item),
      options: { ...options, ...((call === 'copy' || call === 'move') && { overwrite }) },
      ...more,
    });
  }

  /** It is repeated, since the last request of a killed client can take effect late. */
  async #clean(): Promise<void> {
    await eventually(PATIENT / 2, async () => {
      for (const { url } of this.#areas.values()) {
        const { code, message } = await this.#client.ask('clean', { to: url, connection: { timeout: PATIENT } });
        expect(code, `clean: ${message}`).toBe('success');
      }
      expect(await this.leftovers(), 'what clean has left').toEqual([]);
    });
    checkData(this.#scenario, { code: 'cleaned' }, await this.#holdings());
  }

  /** Idle connections stay until the manager closes. Files go with the call, and FTP's data connections soon after. */
  async #checkReleased(patience: number): Promise<void> {
    const relays = Object.values(this.#stage.stores).flatMap(({ relay }) => relay ?? []);
    const open = (kind) => relays.reduce((sum, relay) => sum + relay[kind].open, 0);
    await eventually(patience + SPARE_IDLE_TIME, async () => {
      const files = (await this.#client.leaks()).filter((leak) => !leak.startsWith('socket:'));
      expect([files, open('dataConnections')], 'files and data connections after the call').toEqual([[], 0]);
    });
    if (this.#client.alive) expect(await this.#client.ask('close')).toMatchObject({ code: 'success' });
    await eventually(patience, async () =>
      expect([await this.#client.leaks(), open('connections')], 'descriptors and connections after close').toEqual([
        [],
        0,
      ]),
    );
  }

  #checkTidy(patience: number): Promise<void> {
    return eventually(patience, async () => expect(await this.leftovers(), 'temporary files and uploads').toEqual([]));
  }

  async #paths(): Promise<string[]> {
    return Object.keys(await this.#holdings(true));
  }

  /** The source comes first, so that a file that is being moved is seen at least once. */
  async #holdings(namesOnly = false): Promise<Holdings> {
    const held = {};
    for (const area of this.#areas.values()) Object.assign(held, await area.holdings(namesOnly));
    return held;
  }
}

/** The last try starts after the deadline, so a slow check cannot use up the time. */
async function eventually(patience: number, check: () => Promise<void>): Promise<void> {
  const deadline = Date.now() + patience;
  for (let pause = 2; Date.now() < deadline; pause = Math.min(2 * pause, 500)) {
    try {
      return await check();
    } catch {
      await sleep(pause);
    }
  }
  return check();
}
