import 'reflect-metadata';
import { container } from 'tsyringe';
import { rootToken } from 'urlfs/tsyringe';
import { onTestFinished } from 'vitest';

export const UPLOADS = rootToken('uploads');
export const ASSETS = rootToken('assets');

/** A container of the test's own, since the global one cannot be used again once it is disposed. */
export function newContainer(parent = container) {
  const child = parent.createChildContainer();
  onTestFinished(() => child.dispose());
  return child;
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
