import type { FileManager } from 'urlfs';

/** Everyday work with files. It does not know where `storage` keeps them. */
export async function tour(storage: FileManager): Promise<string[]> {
  await storage.write('2026/report.csv', 'month,total\n');
  await storage.append('2026/report.csv', 'January,1200\n');
  await storage.write('2026/notes/合同 #1.txt', new Blob(['signed']).stream());
  await storage.copy('2026', 'archive/2026');
  await storage.move('archive/2026/report.csv', 'archive/final.csv');
  await storage.remove('2026', { recursive: true });

  const lines: string[] = [];
  for await (const entry of storage.walk('archive')) {
    if (entry.type === 'file') lines.push(`${entry.path}: ${JSON.stringify(await storage.readText(entry.location))}`);
  }
  lines.sort();
  lines.push(`bytes 12 to 18: ${await storage.readText('archive/final.csv', { offset: 12, length: 7 })}`);
  await storage.read('missing').catch((error: NodeJS.ErrnoException) => lines.push(`a missing file: ${error.code}`));
  await storage.remove('archive', { recursive: true });
  return lines;
}
