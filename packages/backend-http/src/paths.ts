export function asDirectory(path: string): string {
  return path.endsWith('/') ? path : `${path}/`;
}

/** Ends in a slash. The top is its own parent. */
export function parentOf(path: string): string {
  return path.replace(/[^/]+\/?$/, '');
}

export function nameOf(path: string): string {
  return path.slice(parentOf(path).length).replace(/\/$/, '');
}

/** The deepest directory that holds both paths. */
export function commonParent(a: string, b: string): string {
  let directory = parentOf(a);
  while (!b.startsWith(directory)) directory = parentOf(directory);
  return directory;
}

/** Undoes percent escapes, giving one character for each byte. */
export function unescaped(path: string): string {
  return path.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
