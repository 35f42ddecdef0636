// Installs urlfs in each way that a user can, into empty directories outside the checkout, and uses it there.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { checkExample, exampleForCore, readmeExample } from './install/example.js';
import { Project } from './install/project.js';
import { runSteps } from './run.js';
import { CHECKOUT, librariesIn, PACKAGES, ROOT } from './workspace.js';

await runSteps([
  ['from git, at the last commit', () => Project.use(fromGit)],
  ['from the tarball', () => Project.use(fromTarball)],
  ['core and backend-local alone', () => Project.use(fromParts)],
]);

/** @param {Project} project */
async function fromGit(project) {
  await project.install(`git+${pathToFileURL(CHECKOUT)}`);
  await checkAllInOne(project);
}

/** @param {Project} project */
async function fromTarball(project) {
  await project.installTarballs('urlfs');
  await checkAllInOne(project);

  await project.install(
    ...librariesIn(ROOT.manifest.peerDependencies).map((peer) => peer.join('@')),
    'reflect-metadata',
  );
  await project.compile(project.addFixture('injection.mts'));
  await project.node('injection.mjs');
  assert.equal(project.read('injected/f'), 'by token');
  // One topic of the conformance suite shows that it runs from here.
  const topics = ['directories', 'as installed'];
  const flags = ['--testTimeout=120000', '--reporter=dot', '--reporter=json', '--outputFile.json=report.json'];
  await project.bin('vitest', 'run', ...flags, '-t', topics.join('|'), project.addFixture('peers.test.mjs'));
  /** @type {{ status: string, ancestorTitles: string[] }[]} */
  const tests = JSON.parse(project.read('report.json')).testResults[0].assertionResults;
  const passed = tests.filter(({ status }) => status === 'passed').flatMap(({ ancestorTitles }) => ancestorTitles);
  for (const topic of topics) assert.ok(passed.includes(topic), `No test of "${topic}" ran.`);
}

/** @param {Project} project */
async function fromParts(project) {
  await project.installTarballs('core', 'backend-local');
  const ofCore = PACKAGES.find(({ name }) => name === 'core')?.manifest.dependencies ?? {};
  const others = librariesIn(ROOT.manifest.dependencies).filter(([name]) => !(name in ofCore));
  assertAbsent(project, ['@aws-sdk', 'ssh2', 'basic-ftp', ...others.map(([name]) => name)]);
  await checkExample(project, exampleForCore());
  await checkNothingLoaded(
    project,
    "new (require('@urlfs/core').FileManager)({ backends: [require('@urlfs/backend-local').localBackend()] })",
  );

  await project.installTarballs('cli', 'url-handle', 'backend-memory');
  await checkBin(project);
  await assert.rejects(project.bin('urlfs', 'ls', 's3://bucket'), /schemes: file, mem\).* @urlfs\/backend-s3/);
}

/** @param {Project} project */
async function checkAllInOne(project) {
  assertAbsent(project, Object.keys(ROOT.manifest.peerDependencies ?? {}));
  await checkExample(project, readmeExample(), project.addFixture('options.mts'));
  await project.node('options.mjs');
  assert.equal(project.read('out/f'), 'function');
  assert.equal(await project.node('-p', "typeof require('urlfs/testing').startS3"), 'function\n');
  await checkNothingLoaded(project, "require('urlfs').createFileManager()");
  await checkBin(project);
}

/** @param {Project} project */
async function checkBin(project) {
  await project.bin('urlfs', 'cp', '-r', 'uploads', 'copy');
  assert.equal(project.read('copy/2026/report.csv'), project.read('uploads/2026/report.csv'));
  assert.equal(await project.bin('urlfs', '--version'), `${ROOT.manifest.version}\n`);
}

/**
 * Reading a local file loads no library.
 * @param {Project} project
 * @param {string} manager Code that makes a file manager.
 */
async function checkNothingLoaded(project, manager) {
  const code = `${manager}.read('package.json').then(() => console.log(JSON.stringify(Object.keys(require.cache))))`;
  /** @type {string[]} */
  const loaded = JSON.parse(await project.node('--input-type=commonjs', '-e', code));
  assert.deepEqual(
    loaded.filter((path) => !/node_modules\/@?urlfs\//.test(path)),
    [],
  );
}

/**
 * @param {Project} project
 * @param {string[]} names
 */
function assertAbsent(project, names) {
  assert.deepEqual(
    names.filter((name) => existsSync(project.path('node_modules', name))),
    [],
  );
}
