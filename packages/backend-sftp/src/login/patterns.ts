/** OpenSSH's pattern lists: `*` and `?` are wildcards, and a match of a pattern that starts with `!` vetoes. */
export function matchesList(patterns: readonly string[], text: string): boolean {
  const vetoed = patterns.some((pattern) => pattern.startsWith('!') && matches(pattern.slice(1), text));
  return !vetoed && patterns.some((pattern) => matches(pattern, text));
}

export function matches(pattern: string, text: string): boolean {
  const source = pattern
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  return new RegExp(`^${source}$`).test(text);
}
