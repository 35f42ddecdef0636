// The fault campaign. docs/testing.md describes it.
import { createFileManager } from 'urlfs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PATIENT } from './attempt.js';
import { Client } from './client.js';
import { run } from './run.js';
import { FAULTS, scenarioOf, titleOf } from './scenario.js';
import { STARTERS } from './stores.js';

const RUNS = Number(process.env.URLFS_CAMPAIGN_RUNS ?? 100);
const FIRST_SEED = Number(process.env.URLFS_CAMPAIGN_SEED ?? 1);

// Neither this process nor the client may see the AWS settings of whoever runs them.
for (const name of Object.keys(process.env))
  if (/^AWS_(?!EC2_METADATA_DISABLED|CONFIG_FILE|SHARED_CREDENTIALS_FILE)/.test(name))
    Reflect.deleteProperty(process.env, name);
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';

const files = createFileManager({ timeout: PATIENT });
const results = [];
/** The one in use, and its successor, which has time to start meanwhile. */
const clients = [];
const stage = {
  stores: {},
  async client() {
    while (clients[0]?.alive === false) await clients.shift().dispose();
    while (clients.length < 2) clients.push(new Client(stage.stores.file.enter));
    return clients[0].ready();
  },
};

beforeAll(async () => {
  for (const [name, start] of Object.entries(STARTERS)) stage.stores[name] = await start(files);
});

afterAll(async () => {
  await Promise.all([files.close(), ...clients.map((client) => client.dispose())]);
  await Promise.all(Object.values(stage.stores).map((store) => store.stop()));
  if (process.env.URLFS_CAMPAIGN_RUNS) process.stdout.write(summary());
});

for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
  const scenario = scenarioOf(seed);
  test(`seed ${seed}, ${titleOf(scenario)}`, { timeout: 900_000 }, async () => {
    const result = { seed, fault: scenario.fault, ending: 'FAILED' };
    results.push(result);
    try {
      result.ending = await run(stage, scenario, seed);
    } catch (error) {
      // What this client has leaked must not fail the next run too.
      await clients[0]?.kill();
      // A long campaign shows its failures as they come.
      console.error(error.message, error.actual ?? '');
      error.message += `\nTo replay it: npm run campaign -- 1 ${seed}`;
      throw error;
    }
  });
}

test.runIf(RUNS >= 100)('most faults of each kind have struck', () => {
  for (const fault of FAULTS) {
    const endings = results.filter((result) => result.fault === fault).map(({ ending }) => ending);
    const struck = endings.filter((ending) => !/^missed|room that was left/.test(ending));
    expect(struck.length, fault).toBeGreaterThan(endings.length / 2);
  }
});

function summary() {
  const counts = new Map();
  for (const row of results.map(({ fault, ending }) => `${fault.padEnd(8)} ${ending}`).sort())
    counts.set(row, (counts.get(row) ?? 0) + 1);
  const failed = results.filter(({ ending }) => ending === 'FAILED').map(({ seed }) => seed);
  return [
    `\n${results.length} runs from seed ${FIRST_SEED}, ${failed.length} failed${failed.length > 0 ? `: ${failed.join(' ')}` : ''}\n`,
    ...[...counts].map(([row, count]) => `${String(count).padStart(6)}  ${row}`),
    '\nTo replay one run: npm run campaign -- 1 SEED\n',
  ].join('\n');
}
