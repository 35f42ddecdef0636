import { describe } from 'vitest';
import { attributeCases } from './attributes.js';
import { confinementCases } from './confinement.js';
import { copyCases } from './copy.js';
import { delegateCases } from './delegates.js';
import type { BackendUnderTest } from './describe-backend.js';
import { directoryCases } from './directories.js';
import { casesFor } from './fixture.js';
import { handleCases } from './handles.js';
import { linkCases } from './links.js';
import { moveCases } from './move.js';
import { nameCases } from './names.js';
import { readCases } from './read.js';
import { searchCases } from './searching.js';
import { stripped } from './stripped.js';
import { watchCases } from './watching.js';
import { webCases } from './web.js';
import { writeCases } from './write.js';
import { writeOptionCases } from './write-options.js';

const TOPICS = {
  reading: readCases,
  writing: writeCases,
  'write options': writeOptionCases,
  names: nameCases,
  directories: directoryCases,
  copying: copyCases,
  moving: moveCases,
  links: linkCases,
  confinement: confinementCases,
  handles: handleCases,
  attributes: attributeCases,
  searching: searchCases,
  delegates: delegateCases,
  'web applications': webCases,
  watching: watchCases,
};

export function declareSuite(name: string, subject: BackendUnderTest): void {
  const variants = {
    [name]: subject,
    [`${name}, optional methods off`]: { ...subject, backend: () => stripped(subject.backend()) },
  };
  for (const [title, variant] of Object.entries(variants)) {
    describe(title, () => {
      for (const [topic, declare] of Object.entries(TOPICS)) describe(topic, () => declare(casesFor(variant)));
    });
  }
}
