import type { Launcher } from './launcher.js';
import { canUnpack } from './unpack.js';
import { unpackedLauncher } from './unpacked-launcher.js';

const GET_CONTAINERS = 'Install and start Docker, and run `npm install --save-dev testcontainers`';
const NO_APT = 'unpacked servers need Debian or Ubuntu, and this machine has no apt-get';

/** Containers when an engine answers, and otherwise the unpacked servers. `URLFS_SERVERS` forces either. */
export async function chooseLauncher(): Promise<Launcher> {
  const wanted = process.env.URLFS_SERVERS;
  if (wanted === 'unpacked') {
    if (canUnpack()) return unpackedLauncher;
    throw new Error(`${NO_APT}. ${GET_CONTAINERS}, then unset URLFS_SERVERS.`);
  }
  if (wanted && wanted !== 'containers')
    throw new Error(`URLFS_SERVERS is ${JSON.stringify(wanted)}. Set it to "containers" or "unpacked", or unset it.`);
  try {
    return await (await import('./container-launcher.js')).containerLauncher();
  } catch (cause) {
    if (!wanted && canUnpack()) return unpackedLauncher;
    const obstacle = wanted ? 'URLFS_SERVERS asks for containers' : `${NO_APT}. Containers would do`;
    throw new Error(`${obstacle}, but ${(cause as Error).message}. ${GET_CONTAINERS}.`, { cause });
  }
}
