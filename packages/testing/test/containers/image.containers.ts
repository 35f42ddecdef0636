import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { scratch } from '#support';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findEngine } from '../../src/launch/engine.js';
import { imageWith } from '../../src/launch/image.js';
import { launch } from '../../src/servers/server.js';
import { docker } from './support.js';

/** Leaves apt one source, on the image's own disk, whose one package holds the file /sample. */
const OWN_SOURCE = [
  // apt does nothing while two installed packages conflict.
  'dpkg --remove vsftpd',
  'rm -rf /etc/apt/sources.list.d/*',
  'mkdir -p /source/sample/DEBIAN /var/cache/apt/archives/partial',
  'cd /source',
  'echo installed > sample/sample',
  `printf 'Package: sample\\nVersion: 1\\nArchitecture: all\\nMaintainer: none\\nDescription: none\\n' > sample/DEBIAN/control`,
  'dpkg-deb --build sample',
  '(cat sample/DEBIAN/control; echo Filename: ./sample.deb; stat -c "Size: %s" sample.deb) > Packages',
  'echo SHA256: $(sha256sum sample.deb | head -c 64) >> Packages',
  'echo "deb [trusted=yes] file:/source ./" > /etc/apt/sources.list',
];

test('installs what the base lacks, once for all who ask, and says why a build fails', async () => {
  const engine = await findEngine();
  const [base, context] = [`localhost/urlfs-base:${randomUUID()}`, scratch()];
  const dockerfile = `FROM ${await imageWith(engine, ['bash'])}\nRUN ${OWN_SOURCE.join(' && ')}\n`;
  writeFileSync(join(context, 'Dockerfile'), dockerfile);
  const log = await text(await docker.buildImage({ context, src: ['Dockerfile'] }, { t: base, forcerm: true }));
  expect(log).not.toContain('"error"');
  onTestFinished(async () => void (await docker.getImage(base).remove()));
  vi.stubEnv('URLFS_BASE_IMAGE', base);
  const builds = vi.spyOn(docker, 'buildImage');

  const packages = ['bash', 'sample'];
  const names = await Promise.all([1, 2, 3].map(() => imageWith(engine, packages)));
  onTestFinished(async () => void (await docker.getImage(names[0]!).remove()));
  const start = (packages: string[]) =>
    launch('the sample', { packages }, async (sandbox) => {
      return { url: '', port: 0, restart: async () => {}, sample: await sandbox.run('cat', ['/sample']) };
    });
  await using server = await start(packages);
  expect(server.sample).toBe('installed\n');
  expect(builds).toHaveBeenCalledOnce();

  await expect(start(['absent'])).rejects.toThrow(/does not build from localhost[^]*Unable to locate package absent/);
});
