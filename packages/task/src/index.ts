export { Task, type TaskEvents } from './task.js';
export type { Termination } from './execution.js';
export type { TaskInput, TaskOptions, TaskOutput } from './options.js';
