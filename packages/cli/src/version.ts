import { existsSync, readFileSync } from 'node:fs';

/** That of the package around this code, which is `@urlfs/cli`, or `urlfs` where it is bundled. */
export function version(directory = new URL('.', import.meta.url)): string {
  const [manifest, above] = [new URL('package.json', directory), new URL('..', directory)];
  if (!existsSync(manifest) && above.href !== directory.href) return version(above);
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
}
