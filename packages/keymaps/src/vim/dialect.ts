import { passagesIn } from '@markeys/markdown-utils';
import type { Dialect } from '@markeys/vim';
import { defaultMappings } from './default-mappings.ts';
import { markdownEditing } from './editing.ts';
import { markdownFolding } from './folding.ts';
import { markdownMotions } from './motions.ts';
import { markdownObjects } from './objects.ts';

/** Vim as it is in a Markdown document. */
export const markdownDialect: Dialect = {
  extensions: [markdownObjects, markdownMotions, markdownEditing, markdownFolding],
  mappings: defaultMappings,
  passages: passagesIn,
  fileType: { name: 'markdown', endings: ['md', 'markdown'] },
  descriptions: async () => (await import('./descriptions.ts')).markdownDescriptions,
};
