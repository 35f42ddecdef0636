let rows = 0;

export function rowsPrinted(): number {
  return rows;
}

/** Gives a function that prints a row of a Markdown table at once. A table without rows prints nothing. */
export function table(title: string, head: readonly string[]): (cells: readonly string[]) => void {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  let opening = `\n${title}\n\n${line(head)}\n${line(head.map(() => '---'))}\n`;
  return (cells) => {
    console.log(opening + line(cells));
    opening = '';
    rows++;
  };
}

/** Says whether a target was met. A miss also fails the run. */
export function verdict(met: boolean): string {
  if (!met) process.exitCode = 1;
  return met ? 'met' : 'MISSED';
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export function roundsNote(rounds: number): string {
  return rounds === 1 ? 'one run' : `median of ${rounds}`;
}

export function counted(count: number): string {
  return count.toLocaleString('en-US');
}

export function sized(mebibytes: number): string {
  return mebibytes % 1024 === 0 ? `${mebibytes / 1024} GiB` : `${mebibytes} MiB`;
}
