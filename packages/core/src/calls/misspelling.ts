/** The options that protect data or decide what is destroyed. No other option may be within one edit of these. */
const GUARDED = [
  'atomic',
  'checksum',
  'delegate',
  'delete',
  'dryRun',
  'durable',
  'exclude',
  'followLinks',
  'force',
  'ifMatch',
  'include',
  'olderThan',
  'overwrite',
  'recursive',
  'resume',
  'signal',
  'verify',
];

/** The verdicts so far. A program uses few keys, so a call pays one look-up for each. */
const verdicts = new Map<string, string | false>(GUARDED.map((name) => [name, false]));
const MOST_VERDICTS = 1_000;

/** The guarded option of which a key is a misspelling, or false. */
export function optionMeantBy(key: string): string | false {
  let meant = verdicts.get(key);
  if (meant === undefined) {
    meant = GUARDED.find((name) => withinOneEdit(key.toLowerCase(), name.toLowerCase())) ?? false;
    if (verdicts.size < MOST_VERDICTS) verdicts.set(key, meant);
  }
  return meant;
}

/** An edit adds, drops or replaces a letter, or swaps two neighbours. */
function withinOneEdit(first: string, second: string): boolean {
  let same = 0;
  while (same < first.length && first[same] === second[same]) same++;
  const [a, b] = [first.slice(same), second.slice(same)];
  const swapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return swapped || a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1);
}
