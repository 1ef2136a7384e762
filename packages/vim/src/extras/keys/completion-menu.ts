import { StateEffect, StateField } from '@codemirror/state';
import { EditorView, showTooltip, type Tooltip } from '@codemirror/view';
import { element } from '@markeys/keymap-core';
import type { Context } from '../../context/context.ts';
import type { Completion } from '../../context/modes.ts';
import { shownCompletion } from './completion.ts';

const setMenu = StateEffect.define<Tooltip | null>();

const menuField = StateField.define<Tooltip | null>({
  create: () => null,
  update(menu, tr) {
    const given = tr.effects.find((effect) => effect.is(setMenu));
    return given ? given.value : tr.docChanged || tr.selection || tr.reconfigured ? null : menu;
  },
  provide: (field) => [
    showTooltip.from(field),
    EditorView.baseTheme({
      '.cm-vimMenu': {
        fontFamily: 'monospace',
        whiteSpace: 'pre',
        maxWidth: '80ch',
        overflow: 'hidden',
        cursor: 'default',
      },
      '.cm-vimMenu > div': { padding: '0 1ch', '& span': { opacity: 0.75 } },
      '.cm-vimMenu > [aria-selected=true]': { background: '#1a66c2', color: 'white' },
    }),
  ],
});

/** The page of candidates that has the chosen one. A click takes one. */
function menuOf(vim: Context, completion: Completion): Tooltip {
  const { start, candidates, index } = completion;
  const height = Number(vim.options.pumheight) || 10;
  const first = Math.max(0, Math.min(index - (height >> 1), candidates.length - height));
  const rows = candidates.slice(first, first + height).map(({ word, abbr, kind, menu }, offset) => {
    const notes = [kind, menu].filter(Boolean).map((note) => element('span', {}, `  ${note}`));
    const row = element(
      'div',
      { role: 'option', 'aria-selected': `${first + offset === index}` },
      abbr || word.trimStart(),
      ...notes,
    );
    row.onmousedown = (event) => {
      event.preventDefault();
      completion.index = first + offset;
      vim.keys('<C-y>');
    };
    return row;
  });
  const dom = element(
    'div',
    { class: 'cm-vimMenu', role: 'listbox', 'aria-label': vim.host.state.phrase('Completions') },
    ...rows,
  );
  return { pos: Math.max(start, vim.line().from), create: () => ({ dom }) };
}

/** What shows, changes or hides the menu. */
export function menuEffects(vim: Context): StateEffect<unknown>[] {
  const completion = vim.insertion?.completion && shownCompletion(vim);
  const shown = vim.host.state.field(menuField, false);
  if (!completion) return shown ? [setMenu.of(null)] : [];
  const { candidates, index } = completion;
  const said = EditorView.announce.of(
    `${candidates[index]?.word ?? completion.typed} ${index + 1}/${candidates.length}`,
  );
  return [
    ...(shown === undefined ? [StateEffect.appendConfig.of(menuField)] : []),
    setMenu.of(menuOf(vim, completion)),
    said,
  ];
}
