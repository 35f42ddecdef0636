import type { Directories, Environment, Layout } from './layout.js';
import { absolute, below } from './posix.js';

const SYSTEM_DATA = '/usr/share';

/** The XDG base directories and user directories, and for the rest the Filesystem Hierarchy Standard. */
export function xdgLayout(environment: Environment): Layout {
  const { variables } = environment;
  const home = absolute(environment.home);
  const data = absolute(variables.XDG_DATA_HOME) ?? below(home, '.local/share');
  const preferences = absolute(variables.XDG_CONFIG_HOME) ?? below(home, '.config');
  const sharedData = searchPath(variables.XDG_DATA_DIRS, ['/usr/local/share', SYSTEM_DATA]);
  const chosen = parseUserDirs((preferences && environment.readText(`${preferences}/user-dirs.dirs`)) ?? '', home);
  const folder = (key: string, usual: string): string | undefined =>
    chosen.get(key) ?? absolute(variables[`XDG_${key}_DIR`]) ?? below(home, usual);
  return {
    user: {
      ...dataDirectories(data ? [data] : []),
      home,
      temporary: absolute(variables.TMPDIR) ?? absolute(variables.TMP) ?? absolute(variables.TEMP) ?? '/tmp',
      desktop: folder('DESKTOP', 'Desktop'),
      documents: folder('DOCUMENTS', 'Documents'),
      downloads: folder('DOWNLOAD', 'Downloads'),
      movies: folder('VIDEOS', 'Videos'),
      music: folder('MUSIC', 'Music'),
      pictures: folder('PICTURES', 'Pictures'),
      public: folder('PUBLICSHARE', 'Public'),
      caches: absolute(variables.XDG_CACHE_HOME) ?? below(home, '.cache'),
      library: below(home, '.local/lib'),
      logs: absolute(variables.XDG_STATE_HOME) ?? below(home, '.local/state'),
      preferences,
      trash: below(data, 'Trash'),
    },
    local: {
      ...dataDirectories(sharedData.filter((path) => path !== SYSTEM_DATA)),
      temporary: '/tmp',
      users: '/home',
      caches: '/var/cache',
      library: '/usr/local/lib',
      logs: '/var/log',
      preferences: searchPath(variables.XDG_CONFIG_DIRS, ['/etc/xdg']),
    },
    system: { ...dataDirectories(sharedData.filter((path) => path === SYSTEM_DATA)), library: '/usr/lib' },
  };
}

function dataDirectories(bases: readonly string[]): Directories {
  const each = (name: string): string[] => bases.flatMap((base) => below(base, name) ?? []);
  return { applicationSupport: bases, applications: each('applications'), fonts: each('fonts') };
}

function searchPath(list: string | undefined, usual: string[]): string[] {
  const paths = (list ?? '').split(':').flatMap((path) => absolute(path) ?? []);
  return paths.length > 0 ? paths : usual;
}

/** The file is shell syntax, limited to `XDG_NAME_DIR="$HOME/path"` and `XDG_NAME_DIR="/path"`. It is never run. */
function parseUserDirs(text: string, home: string | undefined): Map<string, string> {
  const assignments = /^[ \t]*XDG_(\w+)_DIR[ \t]*=[ \t]*"(\$HOME(?=[/"]))?((?:[^"\\\n]|\\.)*)"/gm;
  const chosen = new Map<string, string>();
  for (const [, key = '', inHome, quoted = ''] of text.matchAll(assignments)) {
    const rest = quoted.replace(/\\([$`"\\])/g, '$1');
    const path = absolute(inHome ? below(home, rest) : rest);
    if (path) chosen.set(key, path);
  }
  return chosen;
}
