import { history } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import { dockOf, element } from '@markeys/keymap-core';
import { fail } from '@markeys/vimscript';
import { historyOf } from '../../commands/command-line.ts';
import type { Context } from '../../context/context.ts';
import type { CommandLine } from '../../context/modes.ts';
import type { Reading } from '../../context/reading.ts';
import { visualRegion } from '../../context/region.ts';
import { addedDefinitions } from '../../engine/tables.ts';
import { type Controller, controllerOf, vimState } from '../../view/controller.ts';

/** The kind of command line that each open window is for. */
export const windowKinds = new WeakMap<Context, string>();

/** A Vim on a text of its own, whose view is not on the page. Its messages show in the editor of `vim`. */
function spawn(vim: Context, doc: string, onQuit: () => void): Controller {
  const follow = EditorView.updateListener.of(({ transactions }) => {
    for (const tr of transactions) controller.observe(tr);
  });
  const controller = controllerOf(
    new EditorView({ doc, extensions: [vimState(), history(), addedDefinitions.of({ onQuit }), follow] }),
  );
  controller.echo = (message, kind) => controllerOf(vim.host).echo(message, kind);
  controller.act(() => {});
  return controller;
}

/** A line of the window, with the cursor and the visual area. */
function rowOf(inner: Context, number: number, label: string): HTMLElement {
  const { from, to } = inner.doc.line(number);
  const parts = inner.visualKind ? visualRegion(inner).parts : [];
  const row = element('div', {}, element('span', { style: 'opacity: 0.6' }, `${label} `));
  const edges = [
    from,
    to + 1,
    inner.cursor,
    inner.cursor + (inner.char().length || 1),
    ...parts.flatMap((part) => [part.from, part.to]),
  ];
  const cuts = [...new Set(edges)].filter((pos) => pos >= from && pos <= to + 1).sort((a, b) => a - b);
  for (const [index, pos] of cuts.slice(0, -1).entries()) {
    const cursor = inner.mode === 'insert' ? 'box-shadow: -2px 0 currentColor' : 'background: #888a';
    const style =
      pos === inner.cursor
        ? cursor
        : parts.some((part) => part.from <= pos && pos < part.to)
          ? 'background: #8884'
          : '';
    row.append(element('span', { style }, inner.slice(pos, Math.min(to, cuts[index + 1] as number)) || ' '));
  }
  return row;
}

function draw(vim: Context, inner: Context, dom: HTMLElement, label: string): void {
  const height = Math.min(Number(vim.option('cmdwinheight')) || 1, inner.doc.lines);
  const first = Math.max(1, Math.min(inner.line().number - (height >> 1), inner.doc.lines - height + 1));
  const { commandLine } = inner;
  dom.replaceChildren(
    ...Array.from({ length: height }, (_, index) => rowOf(inner, first + index, label)),
    commandLine ? element('div', {}, commandLine.label + commandLine.text) : '',
  );
}

/**
 * The command-line window: the history as a text with a Vim of its own, which gets this one's keys. Returns true after
 * Enter, and false after `<C-c>`; the line is then the one that the cursor was in.
 */
export function* editInWindow(vim: Context, line: CommandLine): Reading<boolean> {
  if (windowKinds.has(vim)) fail('E11: Invalid in command-line window; <CR> executes, CTRL-C quits');
  let isOpen = true;
  const onQuit = (): void => {
    isOpen = false;
  };
  const controller = spawn(vim, [...historyOf(vim, line.label).toReversed(), line.text].join('\n'), onQuit);
  const inner = controller.vim;
  const dom = element('div', {
    class: 'cm-vimCommandWindow',
    role: 'group',
    'aria-label': vim.host.state.phrase('Command line'),
    style: 'white-space: pre; overflow: hidden; border-bottom: 1px solid #8886',
  });
  Object.assign(inner.options, vim.options);
  inner.settings.mappings.all = vim.settings.mappings.all;
  inner.act(() => {
    inner.cursor = inner.onCharacter(inner.doc.length - line.text.length + line.caret);
  });
  for (const each of [vim, inner]) windowKinds.set(each, line.label);
  [vim.inner, vim.commandLine] = [inner, undefined];
  dockOf(vim.host).hints.before(dom);
  vim.echo('Enter runs the line, and :q closes the window');
  try {
    vim.settings.events?.fire('CmdwinEnter', line.label);
    while (isOpen) {
      draw(vim, inner, dom, line.label);
      const key = yield 'char';
      if (inner.commandLine || !/^<(CR|C-j|C-c)>$/.test(key) || inner.input.isBusy)
        controller.type([key], vim.input.mayAbbreviate);
      else {
        [line.text, line.caret] = [inner.line().text, inner.cursor - inner.line().from];
        return key !== '<C-c>';
      }
    }
    return fail();
  } finally {
    [vim.inner, vim.commandLine] = [undefined, line];
    windowKinds.delete(vim);
    dom.remove();
    inner.host.destroy();
    vim.settings.events?.fire('CmdwinLeave', line.label);
  }
}
