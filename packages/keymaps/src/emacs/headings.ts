import type { CommandGroup, Emacs, EmacsCommand } from '@markeys/emacs';
import { findHeading, headingAt, writeHeading } from '@markeys/markdown-utils';

const cannotHead = 'This line cannot be such a heading';

const heading =
  (level: number, setext = false): EmacsCommand =>
  (emacs) =>
    emacs.edit((draft) => writeHeading(draft, level, setext), cannotHead);

/** Takes the level of the heading at or above the point: one less with `C-u`, one more with `C-u C-u`, or a given one. */
function headingLikeLast(emacs: Emacs, preferSetext: boolean): void {
  const { argument } = emacs;
  emacs.edit((draft, point) => {
    const model = headingAt(draft.doc, point) ?? findHeading(draft.doc, point, -1);
    const wanted =
      argument && !argument.raw ? argument.value : (model?.level ?? 1) + (argument ? (argument.value > 4 ? 1 : -1) : 0);
    const level = Math.max(1, Math.min(wanted, 6));
    return writeHeading(draft, level, level < 3 && (preferSetext || !!model?.setext) && !!draft.line.text.trim());
  }, cannotHead);
}

const levels = [1, 2, 3, 4, 5, 6];

const keys = {
  ...Object.fromEntries(levels.map((level) => [level, `markdown-insert-header-atx-${level}`])),
  h: 'markdown-insert-header-dwim',
  H: 'markdown-insert-header-setext-dwim',
  '!': 'markdown-insert-header-setext-1',
  '@': 'markdown-insert-header-setext-2',
};

/** markdown-mode's headings, each under `C-c C-s` and `C-c C-t`. */
export const headingCommands: CommandGroup = {
  category: 'Headings',
  commands: {
    ...Object.fromEntries(levels.map((level) => [`markdown-insert-header-atx-${level}`, heading(level)])),
    'markdown-insert-header-setext-1': heading(1, true),
    'markdown-insert-header-setext-2': heading(2, true),
    'markdown-insert-header-dwim': (emacs) => headingLikeLast(emacs, false),
    'markdown-insert-header-setext-dwim': (emacs) => headingLikeLast(emacs, true),
  },
  keys: {
    ...Object.fromEntries(
      Object.entries(keys).flatMap(([key, id]) => ['C-c C-s', 'C-c C-t'].map((prefix) => [`${prefix} ${key}`, id])),
    ),
    'C-c C-t t': 'markdown-insert-header-setext-1',
    'C-c C-t s': 'markdown-insert-header-setext-2',
  },
};
