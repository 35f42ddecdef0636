import { readFileSync } from 'node:fs';
import { fails } from '#support';
import { describe, expect, test } from 'vitest';
import { eventually, expectDead, expectReaped, launched, linux, stateOf, stores, task } from './support.js';

// The last command keeps the shell from replacing itself with the subprocess.
const NESTED = `sh -c 'echo $$ >&2; exec sleep 600'; exit 9`;

describe.runIf(linux)('signals', () => {
  test.each([
    ['interrupt', 'SIGINT', 130],
    ['terminate', 'SIGTERM', 143],
  ])('%s reaches subprocesses, and is harmless after the exit', async (call, signal, status) => {
    const { task, line } = await launched(NESTED);
    // A shell can lose a signal that comes just as it replaces itself.
    await eventually(() => readFileSync(`/proc/${line}/comm`, 'utf8')).toBe('sleep\n');
    task[call]();
    expect(await task.waitUntilExit()).toBe(status);
    expect(task.terminationSignal).toBe(signal);
    await expectDead(line);
    task[call]();
    expect([task.suspend(), task.resume(), task.terminationStatus]).toEqual([false, false, status]);
  });

  test('suspend and resume nest, and reach subprocesses', async () => {
    const { task, line } = await launched(NESTED);
    const states = () => stateOf(task.processIdentifier) + stateOf(line);
    expect([task.resume(), task.suspend(), task.suspend()]).toEqual([false, true, true]);
    await eventually(states).toBe('TT');
    expect([task.resume(), states(), task.isRunning]).toEqual([true, 'TT', true]);
    expect([task.resume(), task.resume()]).toEqual([true, false]);
    await eventually(states).toBe('SS');
  });

  test('a task that is suspended while it launches starts so, and can still be terminated', async () => {
    const made = task('sleep', ['600']);
    const launching = made.launch();
    made.suspend();
    await launching;
    await eventually(() => stateOf(made.processIdentifier)).toBe('T');
    made.terminate();
    expect(await made.waitUntilExit()).toBe(143);
  });

  test('terminating a task before its program has started cancels it', async () => {
    const made = task('sleep', ['600']);
    const running = made.run();
    made.terminate();
    await fails(running, 'ABORT_ERR');
    expect(made.processIdentifier).toBeUndefined();
  });

  test('cancelling lets the program clean up, and discards its output even if it then exits with 0', async () => {
    const { plain } = stores();
    const stop = new AbortController();
    const script = `trap 'echo more; echo cleaned >&2; exit 0' TERM; echo some; echo >&2; while :; do :; done`;
    const options = { signal: stop.signal, killAfter: 600_000, standardOutput: plain.locate('out') };
    const { task, errors } = await launched(script, options);
    stop.abort('enough');
    expect((await fails(task.waitUntilExit(), 'ABORT_ERR')).cause).toBe('enough');
    expect(String(await errors.readToEnd())).toBe('cleaned\n');
    expect(await plain.exists('out')).toBe(false);
  });

  test.each([
    ['a program', `trap '' TERM; ${NESTED}`, 10],
    ['a subprocess', `sh -c 'trap "" TERM; echo $$ >&2; exec sleep 600'; exit 9`, 600_000],
  ])('cancelling kills %s that ignores SIGTERM', async (_, script, killAfter) => {
    const stop = new AbortController();
    const { task, line } = await launched(script, { signal: stop.signal, killAfter });
    stop.abort();
    await fails(task.waitUntilExit(), 'ABORT_ERR');
    expectReaped(task);
    await expectDead(line);
  });

  test('disposing of a running task stops it, also if it is suspended', async () => {
    const { task, line } = await launched(NESTED, { killAfter: 600_000 });
    task.suspend();
    await task[Symbol.asyncDispose]();
    expect(task.isRunning).toBe(false);
    expectReaped(task);
    await expectDead(line);
  });

  test('newProcessGroup: false leaves the program in the group that the terminal signals', async () => {
    const groupOf = (pid) => /.*\) . \d+ (\d+)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))[1];
    const made = task('sleep', ['600'], { newProcessGroup: false });
    await made.launch();
    expect(groupOf(made.processIdentifier)).toBe(groupOf('self'));
    made.terminate();
    expect(await made.waitUntilExit()).toBe(143);
  });
});
