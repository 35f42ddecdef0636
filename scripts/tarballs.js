// Packs every package into build/tarballs.
import { resolve } from 'node:path';
import { pack, tarballOf } from './pack.js';
import { PACKAGES, ROOT } from './workspace.js';

const DIRECTORY = 'build/tarballs';

await pack([ROOT, ...PACKAGES], resolve(DIRECTORY));
for (const pkg of [ROOT, ...PACKAGES]) console.log(tarballOf(pkg, DIRECTORY));
