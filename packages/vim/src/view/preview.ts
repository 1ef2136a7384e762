import { Decoration, type DecorationSet } from '@codemirror/view';
import { expandReplacement, patternEnd, withPatience } from '@markeys/patterns';
import { shownInstead } from '../base/overlay.ts';
import { matcherOf } from '../commands/search.ts';
import type { Context } from '../context/context.ts';
import { readRange } from '../ex/range.ts';
import { readSubstitution } from '../ex/substitute.ts';

const matchMark = Decoration.mark({ class: 'cm-searchMatch' });

/** What the `:s` that is being typed would do to the lines in sight. Nothing is changed, and no expression is run. */
export function previewOf(vim: Context): DecorationSet | undefined {
  const { commandLine, options } = vim;
  const [, range = '', argument] =
    (commandLine?.label === ':' && /^([\d\s.,$%+<>'-]*|'.,'.)s(?:u[a-z]*)?([^\w\s].+)/.exec(commandLine.text)) || [];
  if (!argument || !options.inccommand) return undefined;
  try {
    const { first, last } = readRange(vim, range);
    const [{ pattern, replacement, flags }] = readSubstitution(vim, { name: 's', argument });
    const isReplaced = patternEnd(argument, 1, argument.charAt(0)) < argument.length && !replacement.startsWith('\\=');
    const search = pattern ? { pattern, isTyped: true } : vim.memory.lastSearch;
    const matcher = search && matcherOf(vim, search, /i/i.test(flags) ? flags.includes('i') : undefined);
    const lines = vim.host.visibleRanges
      .flatMap((each) => vim.lines(each))
      .filter(({ number }) => number >= first && number <= last);
    const most = flags.includes('g') !== options.gdefault ? 200 : 1;
    const marks = withPatience(50, () =>
      [...new Map(lines.map((line) => [line.number, line])).values()].flatMap((line) =>
        [...(matcher?.inLine(line) ?? [])].slice(0, most).flatMap(({ from, to, groups }) => {
          // A decoration from a plugin may not hide a line break.
          if (!isReplaced || to > line.to) return from < to ? matchMark.range(from, to) : [];
          return shownInstead(from, to, expandReplacement(replacement, groups).replaceAll('\n', '⏎'), 'cm-vimPreview');
        }),
      ),
    );
    return Decoration.set(marks, true);
  } catch {
    // A command that is half typed is no error yet.
    return undefined;
  }
}
