// Compares the public API with the reports in api/, or with --write rewrites them.
import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { entriesOf, PACKAGES, ROOT } from './workspace.js';

const STAGE = resolve('build/api');
const FRESH = 'build/api/reports';
const AUGMENTATION = /^declare module ['"]@urlfs\/core['"]/m;

rmSync(STAGE, { recursive: true, force: true });
extract([ROOT, ...PACKAGES].flatMap(stage));

if (process.argv.includes('--write')) {
  rmSync('api', { recursive: true, force: true });
  cpSync(FRESH, 'api', { recursive: true });
} else if (spawnSync('git', ['--no-pager', 'diff', '--no-index', 'api', FRESH], { stdio: 'inherit' }).status !== 0) {
  console.error('The public API differs from its reports. If that is meant, run `npm run api` and commit api/.');
  process.exitCode = 1;
}

/**
 * Lays out the types of a package as if it were installed, and gives the settings of its reports.
 * @param {import('./workspace.js').Package} pkg
 */
function stage(pkg) {
  const [home, link] = [join(STAGE, pkg.name), join(STAGE, 'node_modules', pkg.manifest.name)];
  const types = join(home, dirname(entriesOf(pkg)[0]?.types ?? ''));
  cpSync(pkg.output, types, { recursive: true, filter: (path) => !path.endsWith('.js') });
  cpSync(join(pkg.directory, 'package.json'), join(home, 'package.json'));
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(home, link, 'junction');
  exportAugmentations(types);
  return entriesOf(pkg).map((entry) => configOf(home, entry));
}

/**
 * API Extractor passes over `declare module`. As an exported namespace, it is reported with every type that it uses.
 * @param {string} directory
 */
function exportAugmentations(directory) {
  for (const name of readdirSync(directory, { recursive: true, encoding: 'utf8' })) {
    const text = name.endsWith('.d.ts') ? readFileSync(join(directory, name), 'utf8') : '';
    if (!AUGMENTATION.test(text)) continue;
    writeFileSync(join(directory, name), text.replace(AUGMENTATION, 'export declare namespace AugmentationOfCore'));
    const specifier = JSON.stringify(`./${name.replace(/\.d\.ts$/, '.js')}`);
    appendFileSync(join(directory, 'index.d.ts'), `export { AugmentationOfCore } from ${specifier};\n`);
  }
}

/**
 * @param {string} home
 * @param {{ specifier: string, types: string }} entry
 */
function configOf(home, { specifier, types }) {
  const { target, lib, module } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8')).compilerOptions;
  const compilerOptions = { target, lib, module, types: ['node'], strict: true, skipLibCheck: true };
  const ignore = { logLevel: ExtractorLogLevel.None, addToApiReportFile: false };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(home, 'package.json'),
    configObject: {
      projectFolder: home,
      mainEntryPointFilePath: join(home, types),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [join(home, types)] } },
      apiReport: {
        enabled: true,
        reportFileName: specifier.replace('@urlfs/', '').replace('/', '-'),
        reportFolder: resolve(FRESH),
        reportTempFolder: resolve(FRESH),
        // A type is part of the API if an export uses it, even if users cannot name it.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: { default: ignore },
        tsdocMessageReporting: { default: ignore },
      },
    },
  });
}

/** @param {ExtractorConfig[]} configs */
function extract(configs) {
  const additionalEntryPoints = configs.map((config) => config.mainEntryPointFilePath);
  /** @type {CompilerState | undefined} */
  let compilerState;
  for (const config of configs) {
    compilerState ??= CompilerState.create(config, { additionalEntryPoints });
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback: (message) => void (message.handled = message.logLevel !== ExtractorLogLevel.Error),
    });
    if (!succeeded) throw new Error(`API Extractor failed on ${config.mainEntryPointFilePath}`);
  }
}
