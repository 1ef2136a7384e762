export * from './pattern/index.ts';
