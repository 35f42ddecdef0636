import type { Supervisor } from '../calls/delegate.js';
import type { Item } from '../calls/item.js';
import { Semaphore } from '../calls/semaphore.js';
import type { Node, Run } from './traverse.js';

/** What to do with each part of a tree. `State` is what a directory hands down to its contents. */
export interface Visitor<State> {
  enter(directory: Node, parent: State): Promise<State>;
  /** For everything but directories. */
  file(file: Node, parent: State): Promise<void>;
  /** After all that the directory holds. */
  leave(directory: Node, state: State, empty: boolean): Promise<void>;
}

export interface Visit<State> {
  readonly root: Item;
  readonly state: State;
  readonly concurrency: number;
  readonly visitor: Visitor<State>;
  readonly supervisor: Pick<Supervisor, 'excuse'>;
}

/** The state of a directory that failed and was excused. What it holds is passed over. */
const SKIPPED = Symbol('skipped');

const AHEAD = 4;

interface Frame<State> {
  readonly state: Promise<State | typeof SKIPPED>;
  readonly tasks: Set<Promise<void>>;
  empty: boolean;
}

/**
 * Works through a traversal, several entries at once. The first failure cancels the rest, and is thrown when they
 * have cleaned up. Gives whether the root was empty.
 */
export async function visit<State>(
  runs: AsyncIterable<Run>,
  { root, state, concurrency, visitor, supervisor }: Visit<State>,
): Promise<boolean> {
  const operation = root.cancellation;
  const slots = new Semaphore(concurrency);
  // Entries that wait for their directory hold no slot, so the next directories can be made meanwhile.
  const window = new Semaphore(concurrency * AHEAD);
  const top: Frame<State> = { state: Promise.resolve(state), tasks: new Set(), empty: true };
  const frames = [top];
  const failures: unknown[] = [];

  const track = ({ tasks }: Frame<State>, work: Promise<unknown>): void => {
    const task: Promise<void> = work.then(
      () => void tasks.delete(task),
      (error: unknown) => {
        if (failures.length === 0) failures.push(error);
        operation.cancel(root.error('ABORT_ERR'));
        tasks.delete(task);
      },
    );
    tasks.add(task);
  };
  const attempt = async <T>(
    node: Node,
    frame: Frame<State>,
    work: (state: State) => Promise<T>,
  ): Promise<T | typeof SKIPPED> => {
    try {
      const state = await frame.state;
      if (state === SKIPPED) return SKIPPED;
      try {
        return await slots.run(operation, () => work(state));
      } catch (error) {
        await supervisor.excuse(error, node);
        return SKIPPED;
      }
    } finally {
      window.release();
    }
  };
  const leave = async (frame: Frame<State>, node: Node): Promise<void> => {
    await Promise.all(frame.tasks);
    await window.acquire(operation);
    await attempt(node, frame, (state) => visitor.leave(node, state, frame.empty));
  };
  const begin = (node: Node, frame: Frame<State>): Promise<unknown> => {
    frame.empty = false;
    if (node.info.type !== 'directory') return attempt(node, frame, (parent) => visitor.file(node, parent));
    const entered = attempt(node, frame, (parent) => visitor.enter(node, parent));
    frames.push({ state: entered, tasks: new Set(), empty: true });
    return entered;
  };

  try {
    for await (const run of runs) {
      for (const { kind, node } of run) {
        const frame = frames.at(-1) ?? top;
        if (kind === 'left') {
          frames.pop();
          track(frames.at(-1) ?? top, leave(frame, node));
        } else {
          if (!window.tryAcquire(operation)) await window.acquire(operation);
          track(frame, begin(node, frame));
        }
      }
    }
  } catch (error) {
    if (failures.length === 0) failures.push(error);
  }
  await Promise.all(frames.flatMap(({ tasks }) => [...tasks]));
  if (failures.length > 0) throw failures[0];
  return top.empty;
}
