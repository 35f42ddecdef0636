// A store path is an anchor, which ends in a slash, followed by names.

export function isTop(path: string): boolean {
  return path.endsWith('/');
}

export function childPath(path: string, name: string): string {
  return isTop(path) ? path + name : `${path}/${name}`;
}

export function parentPath(path: string): string {
  const slash = path.lastIndexOf('/');
  return path.slice(0, slash === path.indexOf('/') ? slash + 1 : slash);
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Whether `path` is `directory` or lies below it. */
export function isWithin(path: string, directory: string): boolean {
  return path === directory || path.startsWith(childPath(directory, ''));
}
