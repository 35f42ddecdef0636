export * from '@urlfs/testing';
