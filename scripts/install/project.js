import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pack, tarballOf } from '../pack.js';
import { run } from '../run.js';
import { CHECKOUT, PACKAGES, ROOT } from '../workspace.js';

const MANIFEST = {
  devDependencies: { '@types/node': '20' },
  // These addons are optional, and compiling them takes longer than all else here.
  allowScripts: { 'cpu-features': false, ssh2: false },
};
const COMPILER = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
/** Without `skipLibCheck`, so that a fault in the published types shows. */
const FLAGS =
  '--strict --module nodenext --target es2023 --lib es2023,esnext.disposable --types node --skipDefaultLibCheck';

/** What `npm run` puts in the environment would tie a project to the checkout, and `UPLOADS_URL` would steer the examples. */
const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_PATH|UPLOADS_URL)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((path) => !path.startsWith(join(CHECKOUT, 'node_modules')))
    .join(delimiter),
};

/** A user's project, in a temporary directory. */
export class Project {
  #directory = mkdtempSync(join(tmpdir(), 'urlfs-install-'));

  /** @param {(project: Project) => Promise<void>} task */
  static async use(task) {
    const project = new Project();
    try {
      project.write('package.json', JSON.stringify(MANIFEST));
      await task(project);
    } finally {
      rmSync(project.#directory, { recursive: true });
    }
  }

  /** @param {string[]} names */
  path(...names) {
    return join(this.#directory, ...names);
  }

  /** @param {string} name */
  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  write(name, text) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
  }

  /** @param {string} name A file in fixtures/. */
  addFixture(name) {
    copyFileSync(join(import.meta.dirname, 'fixtures', name), this.path(name));
    return name;
  }

  /** @param {string[]} specifiers */
  install(...specifiers) {
    return this.#run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);
  }

  /** @param {string[]} names Of our packages, without the scope. */
  async installTarballs(...names) {
    const packages = [ROOT, ...PACKAGES].filter(({ name }) => names.includes(name));
    const directory = mkdtempSync(this.path('tarballs-'));
    await pack(packages, directory);
    await this.install(...packages.map((pkg) => tarballOf(pkg, directory)));
  }

  /** @param {string[]} files */
  compile(...files) {
    return this.node(COMPILER, ...FLAGS.split(' '), ...files);
  }

  /** @param {string[]} args */
  node(...args) {
    return this.#run(process.execPath, ...args);
  }

  /**
   * @param {string} name An installed command.
   * @param {string[]} args
   */
  bin(name, ...args) {
    return this.#run(this.path('node_modules/.bin', name), ...args);
  }

  /** @param {string[]} command */
  #run(...command) {
    return run(command, { cwd: this.#directory, env: ENVIRONMENT });
  }
}
