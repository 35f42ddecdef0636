import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratch } from '#support';
import { expect, test } from 'vitest';

test('the tarball installs in an empty project, imports with types, and runs its bin', { timeout: 600_000 }, () => {
  const project = scratch();
  // What `npm test` puts in the environment would tie the new project to this one.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local_prefix)|^NODE_PATH/.test(name),
    ),
  );
  const run = (program, ...args) => execFileSync(program, args, { cwd: project, env, encoding: 'utf8' });
  const [{ filename }] = JSON.parse(run('npm', 'pack', '--json', resolve('.')));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', filename, '@types/node@20');

  writeFileSync(
    join(project, 'main.ts'),
    `import { createFileManager } from 'urlfs';
     import { startS3 } from 'urlfs/testing';
     await using files = createFileManager();
     await files.at('.', { region: 'eu-west-1', identityFile: 'key', headers: {} }).write('out/f', typeof startS3);
     // @ts-expect-error: options are typed
     export const wrong = () => files.at('.', { region: 5 });`,
  );
  const flags = [
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    '--lib',
    'es2023,esnext.disposable',
    '--types',
    'node',
  ];
  run(process.execPath, resolve('node_modules/typescript/bin/tsc'), ...flags, 'main.ts');
  run(process.execPath, 'main.js');
  run('node_modules/.bin/urlfs', 'cp', '-r', 'out', 'copy');
  expect(readFileSync(join(project, 'copy/f'), 'utf8')).toBe('function');

  const loaded = `require('urlfs').createFileManager().read('copy/f').then(() => console.log(Object.keys(require.cache).filter((path) => !path.includes('node_modules/urlfs/'))))`;
  expect(run(process.execPath, '--input-type=commonjs', '-e', loaded).trim()).toBe('[]');
});
