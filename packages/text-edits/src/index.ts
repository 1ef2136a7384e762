export * from './command.ts';
export * from './draft.ts';
export * from './lines.ts';
export * from './width.ts';
