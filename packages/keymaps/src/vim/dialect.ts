import { foldSpan, listHeadings, passagesIn } from '@markeys/markdown-utils';
import type { Dialect } from '@markeys/vim';
import { defaultMappings } from './default-mappings.ts';
import { markdownEditing } from './editing.ts';
import { markdownMotions } from './motions.ts';
import { markdownObjects } from './objects.ts';

/** Vim as it is in a Markdown document. */
export const markdownDialect: Dialect = {
  extensions: [markdownObjects, markdownMotions, markdownEditing],
  mappings: defaultMappings,
  passages: passagesIn,
  folds: (doc) => listHeadings(doc).flatMap((heading) => foldSpan(doc, heading) ?? []),
  fileType: { name: 'markdown', endings: ['md', 'markdown'] },
  descriptions: async () => (await import('./descriptions.ts')).markdownDescriptions,
};
