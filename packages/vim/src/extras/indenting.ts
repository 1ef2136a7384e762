import { toNumber, toText } from '@markeys/vimscript';
import { indentOf } from '../base/columns.ts';
import { isText, type Key, literalMark, parseKeys } from '../base/notation.ts';
import type { Context } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { linesOf } from '../context/region.ts';
import { evaluateOption } from './state/function-options.ts';

/** Gives a line the indent that `indentexpr` wants for it. The cursor stays with its text. */
function reindent(vim: Context, number: number): void {
  const { cursor, mode, insertion, memory } = vim;
  const { isTextLocked } = memory;
  let width: number;
  // The expression may move the cursor with any command, but change nothing.
  Object.assign(vim, {
    mode: 'normal',
    insertion: undefined,
    cursor: vim.line().number === number ? cursor : vim.doc.line(number).from,
  });
  memory.isTextLocked = 'but for motions';
  try {
    width = toNumber(evaluateOption(vim, 'indentexpr', { lnum: number }));
  } finally {
    Object.assign(vim, { cursor, mode, insertion });
    memory.isTextLocked = isTextLocked;
  }
  const { from, to, text } = vim.doc.line(number);
  const old = indentOf(text);
  if (width < 0 || vim.blanks(width) === old) return;
  const isInLine = cursor >= from && cursor <= to;
  vim.edit({ from, to: from + old.length, insert: vim.blanks(width) });
  if (isInLine) vim.cursor = Math.max(cursor, from + old.length) + vim.blanks(width).length - old.length;
}

/** The entries of `indentkeys` that a key answers to, each as its `!` or `*`, or as empty. `o` and `O` are `<o>` and `<O>`. */
function triggers(vim: Context, key: Key): string[] {
  const before = vim.slice(vim.line().from, vim.cursor);
  const entries = toText(vim.settings.script.variables.get('&indentkeys')).matchAll(
    /([!*]?)(0(?=[^,]))?(<>>|<<>|<[^>]+>|\^[@-_]|=[^,]+|.),*/g,
  );
  return [...entries].flatMap(([, when = '', atStart, written = '']) => {
    const word = written === 'e' ? 'else' : /^=~?(.+)/.exec(written)?.[1];
    const named = /^[oO]$/.test(written)
      ? `<${written}>`
      : /^<(.|..)>$/.test(written) && written !== '<CR>'
        ? written.slice(1, -1)
        : parseKeys(written.replace(/^\^(.)/, '<C-$1>')).join('');
    const lead = before.slice(0, -(word ?? key).length);
    const fold = (text: string): string => (written.startsWith('=~') ? text.toLowerCase() : text);
    const isTyped = word
      ? isText(key) && fold(before).endsWith(fold(word)) && vim.classOf(lead.slice(-1)) < 2
      : named === key;
    // A bare colon is for C's labels.
    const isLabel = written !== ':' || /^\s*(case\b.*|\w+):$/.test(before);
    return isTyped && isLabel && !((atStart || written === 'e') && lead.trim()) ? when : [];
  });
}

/** Indents the line that a command has opened, or in which a key of `indentkeys` has been typed. */
export function indentAfter(vim: Context, keys: readonly Key[], wasInserting: boolean): void {
  const { insertion } = vim;
  const last = keys.at(-1)?.replace(literalMark, '') ?? '';
  if (!insertion || (wasInserting ? keys.length > 1 : !insertion.autoIndented)) return;
  const { number } = vim.line();
  const breaksLine = wasInserting && (last === '<CR>' || last === '<C-j>');
  const own = wasInserting ? triggers(vim, breaksLine ? '<CR>' : last) : [];
  if (breaksLine && own.includes('*') && vim.lineNumbered(number - 1).length) reindent(vim, number - 1);
  const opensLine = (breaksLine || !wasInserting) && triggers(vim, last === 'O' ? '<O>' : '<o>').length;
  if (opensLine || own.length) reindent(vim, number);
  if (own.includes('!')) vim.passOn('');
}

/** `=`, which keeps its own meaning while there is no `indentexpr`. */
export const indentCommands: Definitions = {
  operators: {
    '='(vim, region) {
      if (!vim.settings.indenter) return false;
      const lines = linesOf(vim, region);
      const { changeCount, doc } = vim;
      vim.edit([]);
      for (const { number, text } of lines) {
        vim.allowance.advance();
        // Indent files go by this to tell typing from `=`, which in Vim is one change.
        vim.changeCount = changeCount;
        vim.cursor = vim.doc.line(number).from;
        if (text.trim()) reindent(vim, number);
        else vim.replace(vim.cursor, vim.cursor + text.length, '');
      }
      vim.changeCount = changeCount + Number(vim.doc !== doc);
      vim.cursor = vim.firstNonBlank(vim.line(region.from));
      return undefined;
    },
  },
};
