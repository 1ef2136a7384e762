// The commands of every editor's registry whose code is loaded when one is first run.

import type { StateCommand } from '@codemirror/state';
import { editCommand, moveCommand } from '@markeys/text-edits';
import { stepBlock } from './blocks/block-motion.ts';
import { foldSelection } from './blocks/enclose.ts';
import { preformatSelection } from './blocks/regions.ts';
import { completeMarkup, swapEmphasisMarkers } from './elements/complete.ts';
import { counterpartAt } from './elements/references.ts';
import { toggleAngles, toggleKey, toggleWiki } from './inline/pairs.ts';
import { removeFootnote } from './links/footnote-text.ts';
import { tabulate } from './tables/convert.ts';
import { formatDocument } from './tables/format-all.ts';

/** The commands by their ids. */
export const editsOnDemand = {
  nextBlock: moveCommand((doc, pos) => stepBlock(doc, pos, 1)),
  previousBlock: moveCommand((doc, pos) => stepBlock(doc, pos, -1)),
  insertFoldableBlock: editCommand(foldSelection),
  preformatBlock: editCommand(preformatSelection),
  completeElement: editCommand(completeMarkup),
  swapInlineMarkers: editCommand(swapEmphasisMarkers),
  toggleInlineKey: editCommand(toggleKey),
  toggleWikiLink: editCommand(toggleWiki),
  toggleAngleLink: editCommand(toggleAngles),
  goToLinkOrDefinition: moveCommand(counterpartAt),
  deleteFootnote: editCommand((draft) => removeFootnote(draft) !== undefined),
  convertToTable: editCommand(tabulate),
  formatDocument,
} satisfies Record<string, StateCommand>;
