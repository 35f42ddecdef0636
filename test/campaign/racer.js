// One of the processes of races.test.ts. It answers each message with the result of a step, or with its error.
import { createFileManager } from 'urlfs';

const files = createFileManager({ timeout: 120_000 });
let root, seen;

const steps = {
  async connect(url) {
    root = files.at(url);
    await root.exists('anything');
    return 'ready';
  },

  async create(name, text) {
    await root.write(name, text, { overwrite: false });
    return 'created';
  },

  /** The version comes first: contents that are newer than it only cause a conflict. */
  async look(name) {
    const { version } = await root.stat(name);
    return (seen = { version, ...JSON.parse(await root.readText(name)) });
  },

  /** Ceph answers some writes that lose a race with a bare 500. Only the counter can then tell if one was applied. */
  async increment(name, mark) {
    for (let conflicts = 0; ; conflicts++) {
      const next = { value: seen.value + 1, marks: [...seen.marks, mark] };
      try {
        await root.write(name, JSON.stringify(next), { ifMatch: seen.version });
        return { value: next.value, conflicts };
      } catch (error) {
        const unknown = error.message.includes('read it to find out');
        if (error.code !== 'ECHANGED' && !unknown) throw error;
        await steps.look(name);
        if (unknown && seen.marks.includes(mark)) return { value: next.value, conflicts };
      }
    }
  },
};

process.on('message', async ([step, ...args]) => {
  process.send(await steps[step](...args).catch((error) => (error.code === 'EEXIST' ? error.code : String(error))));
});
