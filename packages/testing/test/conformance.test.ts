import { memoryBackend, StorageError } from 'urlfs';
import { describe, expect, test } from 'vitest';
import { fails } from '../src/conformance/checks.js';
import { copyCases } from '../src/conformance/copy.js';
import { casesFor } from '../src/conformance/fixture.js';
import { nameCases } from '../src/conformance/names.js';

/** Declares one case of the suite, for a memory backend with some changes. `judge` gets the case's outcome. */
function declareCase(topic, title, { changes, options }, judge = (outcome) => outcome) {
  const backend = () => ({ ...memoryBackend(), ...changes });
  const it = casesFor({ backend, root: () => 'mem://store/base', options });
  topic((name, needs, body) => name === title && it(name, needs, (fixture) => judge(body(fixture))));
}

describe('the suite fails a copy that ignores exclusive', () => {
  function open(endpoint) {
    const store = memoryBackend().open(endpoint);
    return {
      ...store,
      copy: (from, to, request, call) => store.copy(from, to, { ...request, exclusive: false }, call),
    };
  }
  declareCase(copyCases, 'lets exactly one of several copies take a name', { changes: { open } }, (outcome) =>
    expect(outcome).rejects.toMatchObject({ actual: ['won', 'won', 'won', 'won'] }),
  );
});

describe('the suite passes a backend that cannot open without its options', () => {
  function open(endpoint) {
    if (!endpoint.settings.key) throw new StorageError('EINVAL', 'give the option key');
    return memoryBackend().open(endpoint);
  }
  declareCase(nameCases, 'reaches each awkward name by its path and by its URL', {
    changes: { open, settings: { key: 'secret' } },
    options: () => ({ key: 'open sesame' }),
  });
});

test('a call that should have failed is reported with the code that was expected', async () => {
  await expect(fails(Promise.resolve(), 'EEXIST')).rejects.toThrow('must fail with EEXIST');
});
