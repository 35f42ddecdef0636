export * from '@urlfs/tsyringe';
