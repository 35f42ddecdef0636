import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { scratch } from '#support';
import { expect, test } from 'vitest';

const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url));
const FLAGS = `--strict --skipLibCheck --module nodenext --target es2023 --lib es2023,esnext.disposable --types node
  --experimentalDecorators --emitDecoratorMetadata`.split(/\s+/);

const node = (args, options) => promisify(execFile)(process.execPath, args, options);

test(
  'decorators that tsc compiles get the root of the container that constructs them',
  { timeout: 600_000 },
  async () => {
    const cwd = scratch();
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(CHECKOUT, join(cwd, 'node_modules/urlfs'), 'junction');
    for (const name of ['tsyringe', 'reflect-metadata', '@types']) {
      symlinkSync(join(CHECKOUT, 'node_modules', name), join(cwd, 'node_modules', name), 'junction');
    }
    copyFileSync(new URL('fixtures/decorated.ts', import.meta.url), join(cwd, 'main.mts'));
    const compiler = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
    const compiled = await node([compiler, ...FLAGS, 'main.mts'], { cwd }).catch((failure) => failure);
    expect(compiled.stdout).toBe('');

    const [child, parent] = ['mem://child/', 'mem://parent/'];
    const { stdout } = await node(['main.mjs'], { cwd, env: { UPLOADS_URL: parent } });
    expect(JSON.parse(stdout)).toEqual({
      Transient: [child, parent],
      Scoped: [child, parent],
      // tsyringe keeps a singleton with its registration, whichever container made it. The manual warns of this.
      Shared: [child, child],
      SharedAnew: [child, parent],
      byType: 'text',
    });
    await expect(node(['main.mjs'], { cwd, env: {} })).rejects.toThrow('UPLOADS_URL: it is not set');
  },
);

test('importing urlfs loads neither tsyringe nor reflect-metadata, even by way of urlfs/tsyringe', async () => {
  const script = `require('urlfs'); require('urlfs/tsyringe');
    console.log(typeof Reflect.getMetadata, Object.keys(require.cache).filter((path) => path.includes('node_modules')))`;
  expect((await node(['-e', script], { cwd: CHECKOUT, env: {} })).stdout).toBe('undefined []\n');
});
