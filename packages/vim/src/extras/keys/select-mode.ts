import { fail } from '@markeys/vimscript';
import { isText, type Key } from '../../base/notation.ts';
import type { Context } from '../../context/context.ts';
import type { Action, Definitions } from '../../context/definitions.ts';
import { visualRegion } from '../../context/region.ts';

const movingKey = /^<(C-)?(S-)?(Left|Right|Up|Down|Home|End|PageUp|PageDown)>$/;

/** The editors in which `gV` has kept a mapping from selecting again. */
const unselected = new WeakSet<Context>();

/** With `keymodel`, starts or ends a selection for a key that moves. Gives the key that then does the moving. */
export function applyKeymodel(vim: Context, key: Key): Key {
  const [, ctrl = '', shift, name] = movingKey.exec(key) ?? [];
  if (name && !shift && vim.visualKind && vim.has('keymodel', 'stopsel')) vim.setMode('normal');
  if (!shift || !vim.has('keymodel', 'startsel')) return key;
  if (!vim.visualKind) {
    vim.setMode('visual');
    if (vim.has('selectmode', 'key')) vim.memory.select = 'running';
  }
  return `<${ctrl}${name}>`;
}

/** The key that a command's first key stands for. In Select mode, text replaces the selection. */
export function commandKey(vim: Context, key: Key): Key {
  const { memory } = vim;
  if (memory.select !== 'on') return applyKeymodel(vim, key);
  memory.select = 'running';
  if (key === '<BS>' || key === '<C-h>') return 'd';
  if (!isText(key) && !/^<(CR|C-j|Tab)>$/.test(key)) return applyKeymodel(vim, key);
  // Whole lines go with their last line break.
  if (vim.visualKind === 'line') {
    const { from, to } = visualRegion(vim);
    [vim.mode, vim.anchor, vim.cursor] = ['visual', from, to];
  }
  vim.input.prepend([key], 'unabbreviated');
  return 'c';
}

/** Goes back to Select mode after a command that ran as in visual mode. */
export function resumeSelecting({ memory, visualKind }: Context): void {
  memory.select = visualKind && memory.select && (memory.select === 'next' ? 'running' : 'on');
}

const start =
  (keys: string): Action =>
  (vim, { count, hasCount }) => {
    vim.keys((hasCount ? count : '') + keys);
    vim.memory.select = 'running';
  };

/** Ends a mapping of visual mode that was used in Select mode. The area is selected again unless it has been replaced. */
const selectAgain: Action = (vim) => {
  const isGone = unselected.delete(vim) || /^[dcrpPIA]$/.test(vim.memory.typed.operator);
  if (!vim.visualKind && !isGone) vim.keys('gv');
  vim.memory.select = 'running';
};

const shared: Definitions['actions'] = { gV: (vim) => unselected.add(vim), '\x80<Select>': selectAgain };

/** The ways into and out of Select mode. */
export const selectCommands: Definitions = {
  exCommands: {
    'be[have]': (vim, { argument }) => {
      if (!/^(mswin|xterm)\s*$/.test(argument)) fail(`E475: Invalid argument: ${argument}`);
      vim.ex(
        argument[0] === 'm'
          ? 'set sel=exclusive slm=mouse,key km=startsel,stopsel mousem=popup'
          : 'set sel& slm& km& mousem&',
      );
    },
  },
  actions: { ...shared, gh: start('v'), gH: start('V'), 'g<C-h>': start('<C-v>') },
  visualActions: {
    ...shared,
    '<C-g>': ({ memory }) => {
      memory.typed.operator = '';
      memory.select = memory.select ? undefined : 'running';
    },
    '<C-o>': ({ memory }) => {
      memory.select &&= 'next';
    },
  },
};
