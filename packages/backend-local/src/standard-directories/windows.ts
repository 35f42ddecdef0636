import { win32 } from 'node:path';
import type { Directories, Environment, Layout } from './layout.js';

/** The default places of the known folders. Where a user has moved one, only the registry knows. */
export function windowsLayout(environment: Environment): Layout {
  const variables = new Map(Object.entries(environment.variables).map(([name, value]) => [name.toUpperCase(), value]));
  const variable = (name: string): string | undefined => absolute(variables.get(name));
  const home = absolute(environment.home);
  const drive = absolute(`${variables.get('SYSTEMDRIVE')}\\`) ?? 'C:\\';
  const windows = variable('SYSTEMROOT') ?? below(drive, 'Windows');
  const roaming = variable('APPDATA') ?? below(home, 'AppData\\Roaming');
  const local = variable('LOCALAPPDATA') ?? below(home, 'AppData\\Local');
  const programData = variable('PROGRAMDATA') ?? below(drive, 'ProgramData');
  const everyone = variable('PUBLIC') ?? below(drive, 'Users\\Public');
  const programs = [variable('PROGRAMFILES') ?? below(drive, 'Program Files'), variable('PROGRAMFILES(X86)')];
  return {
    user: {
      ...foldersIn(home),
      home,
      temporary: variable('TEMP') ?? variable('TMP') ?? below(windows, 'Temp'),
      applications: below(local, 'Programs'),
      applicationSupport: roaming,
      caches: local,
      fonts: below(local, 'Microsoft\\Windows\\Fonts'),
      library: roaming,
      logs: local,
      preferences: roaming,
    },
    local: {
      ...foldersIn(everyone),
      temporary: below(windows, 'Temp'),
      users: below(drive, 'Users'),
      public: everyone,
      applications: programs.flatMap((path) => path ?? []),
      applicationSupport: programData,
      caches: programData,
      library: programData,
      logs: programData,
      preferences: programData,
    },
    system: { applications: below(windows, 'System32'), fonts: below(windows, 'Fonts'), library: windows },
  };
}

function foldersIn(profile: string | undefined): Directories {
  return {
    desktop: below(profile, 'Desktop'),
    documents: below(profile, 'Documents'),
    downloads: below(profile, 'Downloads'),
    movies: below(profile, 'Videos'),
    music: below(profile, 'Music'),
    pictures: below(profile, 'Pictures'),
  };
}

function absolute(path: string | undefined): string | undefined {
  return path && /^([a-z]:[\\/]|\\\\)/i.test(path) ? win32.resolve(path) : undefined;
}

function below(base: string | undefined, path: string): string | undefined {
  return base && win32.join(base, path);
}
