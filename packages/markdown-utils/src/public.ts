// `markeys/markdown`. Each of these is kept for good; what only the keymaps need is in index.ts.
export * from './commands.ts';
export { insertLinePrefix, toggleMarkdownSymbol } from './edit/literal.ts';
export { anchorsForTitles } from './headings/slug.ts';
