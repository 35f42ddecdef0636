// `npm run campaign -- [runs] [seed]`
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';

const [runs = '2000', seed = String(randomInt(1e9)), ...more] = process.argv.slice(2);
if (!/^[1-9]\d{0,6}$/.test(runs) || !/^\d{1,15}$/.test(seed) || more.length > 0) {
  console.error(
    'Usage: npm run campaign -- [runs] [seed]\nBoth are whole numbers. The default is 2000 runs from a random seed.',
  );
  process.exit(2);
}

process.env.URLFS_SERVERS ||= existsSync('/usr/bin/apt-get') ? 'unpacked' : 'containers';
if (process.env.URLFS_SERVERS === 'containers') {
  console.error('The campaign needs small disks, which only the unpacked servers have, on Debian or Ubuntu.');
  process.exit(2);
}

console.log(`${runs} runs from seed ${seed}`);
const reporter = `--reporter=${Number(runs) > 20 ? 'dot' : 'verbose'}`;
const { status } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', 'test/campaign/', reporter], {
  env: { ...process.env, URLFS_CAMPAIGN_RUNS: runs, URLFS_CAMPAIGN_SEED: seed },
  stdio: 'inherit',
});
process.exit(status ?? 1);
