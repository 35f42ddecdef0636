// Checks the manual against the built packages: its code compiles, its links lead somewhere, and no export is missing.
import { dirname } from 'node:path';
import { codeProblems, compile } from './docs/code.js';
import { linkProblems } from './docs/links.js';
import { readPages } from './docs/pages.js';
import { referenceProblems } from './docs/reference.js';

process.chdir(dirname(import.meta.dirname));

const pages = await readPages();
const compilation = compile(pages);
const problems = [
  ...codeProblems(compilation),
  ...linkProblems(pages),
  ...referenceProblems(pages, compilation.program),
];

for (const { path, line, message } of problems) console.error(`${path}:${line}: ${message}`);
console.log(`${pages.length} pages, ${compilation.blocks.size} blocks of code, ${problems.length} problems`);
if (problems.length > 0) process.exitCode = 1;
