import { Attempt, PATIENT, type Stage } from './attempt.js';
import { type Scenario, sizeOf } from './scenario.js';

/**
 * A stall ends only by a timeout, and on a busy machine a short one hits healthy steps too. So a stalled call that
 * ends badly is made again with the next. Harm to data fails the run at once.
 */
const STALL_TIMEOUTS = [300, 1500, 6000, 20_000];
/** The traffic of a call varies a little, so a fault that is set at its very end can miss. */
const AIMS = 3;

/** Gives a few words on how the run ended, or throws. */
export async function run(stage: Stage, scenario: Scenario, seed: number): Promise<string> {
  const { fault, moment, files } = scenario;
  let traffic = fault === 'full' ? sizeOf(files) : await rehearse(stage, scenario);
  const timeouts = fault === 'stall' ? [...STALL_TIMEOUTS] : [PATIENT];
  let note = '';
  for (let misses = 0; ;) {
    await using attempt = new Attempt(stage, scenario);
    await attempt.make(Math.floor(traffic * moment), timeouts[0]);
    try {
      await attempt.checkEnding(timeouts.length > 1 ? timeouts[0] : undefined);
    } catch (error) {
      if (timeouts.length === 1) throw error;
      console.warn(`Seed ${seed} is repeated, since with a timeout of ${timeouts.shift()} ms: ${error.message}`);
      note = ', with a longer timeout';
      continue;
    }
    if (!attempt.struck) {
      if (fault === 'full') return 'success, in the room that was left';
      if (++misses === AIMS) return 'missed';
      traffic = Math.min(traffic, attempt.traffic) - 100 * misses;
      if (traffic > 0) continue;
      return 'missed';
    }
    const kept = (await attempt.leftovers()).length > 0;
    // The digits that do not choose the fault.
    const cleanFirst = kept && Math.floor(seed / 10) % 3 === 0;
    await attempt.recover(cleanFirst);
    const resumed = scenario.options.resume && !cleanFirst;
    return `${attempt.outcome.code}${kept ? `, leftovers ${resumed ? 'resumed' : 'cleaned'}` : ''}${note}`;
  }
}

/** Makes the call undisturbed, to learn how many bytes it moves. */
async function rehearse(stage: Stage, scenario: Scenario): Promise<number> {
  await using attempt = new Attempt(stage, scenario);
  await attempt.make();
  await attempt.checkEnding();
  return attempt.traffic;
}
