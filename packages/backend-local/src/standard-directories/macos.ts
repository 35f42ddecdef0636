import type { Directories, Environment, Layout } from './layout.js';
import { absolute, below } from './posix.js';

export function macOSLayout(environment: Environment): Layout {
  const home = absolute(environment.home);
  return {
    user: {
      ...domainAt(home),
      home,
      temporary: absolute(environment.variables.TMPDIR) ?? '/tmp',
      desktop: below(home, 'Desktop'),
      documents: below(home, 'Documents'),
      downloads: below(home, 'Downloads'),
      movies: below(home, 'Movies'),
      music: below(home, 'Music'),
      pictures: below(home, 'Pictures'),
      public: below(home, 'Public'),
      trash: below(home, '.Trash'),
    },
    local: { ...domainAt('/'), temporary: '/tmp', users: '/Users', public: '/Users/Shared' },
    network: { ...domainAt('/Network'), users: '/Network/Users', caches: undefined, logs: undefined },
    system: { ...domainAt('/System'), logs: undefined, preferences: undefined },
  };
}

function domainAt(root: string | undefined): Directories {
  return {
    applications: below(root, 'Applications'),
    applicationSupport: below(root, 'Library/Application Support'),
    caches: below(root, 'Library/Caches'),
    fonts: below(root, 'Library/Fonts'),
    library: below(root, 'Library'),
    logs: below(root, 'Library/Logs'),
    preferences: below(root, 'Library/Preferences'),
  };
}
