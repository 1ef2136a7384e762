export * from './bulk.ts';
export * from './command.ts';
export * from './dense-changes.ts';
export * from './draft.ts';
export * from './fill.ts';
export * from './lines.ts';
export * from './many-steps.ts';
export * from './width.ts';
