import { indentSelection, toggleComment } from '@codemirror/commands';
import type { Line } from '@codemirror/state';
import { Decoration } from '@codemirror/view';
import { onState } from '@markeys/keymap-core';
import { type LineEdit, rewrite, type Span } from '@markeys/text-edits';
import { fail } from '@markeys/vimscript';
import { characters, indentOf } from '../base/columns.ts';
import { checkGrowth, repeatText } from '../base/limits.ts';
import type { Context } from '../context/context.ts';
import type { Action, BlockPart, Definitions, Operator, Region } from '../context/definitions.ts';
import { linesOf, reachOf, regionOf, regionText } from '../context/region.ts';
import { keepText } from '../context/registers.ts';
import { breakLine, startInsert } from './insert.ts';

const yankMark = Decoration.mark({ class: 'cm-vimYankFlash' });

/** Puts a region's text into registers, and has it flash. */
export function yank(vim: Context, region: Region, register: string): void {
  keepText(vim, register, regionText(vim, region), 'yank', region);
  const parts = vim.options.yankflash && !vim.input.isNested ? region.parts.filter(({ from, to }) => from < to) : [];
  if (parts.length) vim.overlay = Decoration.set(parts.slice(0, 1000).map(({ from, to }) => yankMark.range(from, to)));
  vim.setMarks({ '[': region.from, ']': Math.max(region.from, vim.previous(region.to)) });
}

function keepDeleted(vim: Context, region: Region, register: string): void {
  vim.checkWritable();
  // As in Vim, an empty line that has been read is a line, and a text that has been emptied has none.
  const isNothing = region.kind === 'line' ? !vim.doc.length && vim.changeCount > 1 : region.from === region.to;
  if (!isNothing) keepText(vim, register, regionText(vim, region), region.isJump ? 'large' : 'delete', region);
}

/** Replaces each line's part of a block. What a tab or wide character had outside the block becomes spaces. */
function replaceBlock(vim: Context, { parts, left, right }: Region, text: (part: BlockPart) => string): void {
  const pad = (columns: number): string => ' '.repeat(Math.max(0, columns));
  const filled = (parts as readonly BlockPart[]).filter(({ from, to }) => to > from);
  vim.edit(
    filled.map((part) => ({
      from: part.from,
      to: part.to,
      insert: pad(left - part.left) + text(part) + pad(part.right - right),
    })),
  );
}

/** Deletes a region into registers. */
export function remove(vim: Context, region: Region, register: string): void {
  const { from, to, kind } = region;
  keepDeleted(vim, region, register);
  if (kind === 'block') replaceBlock(vim, region, () => '');
  else if (kind === 'char') vim.edit({ from, to });
  else vim.edit(to < vim.doc.length ? { from, to: to + 1 } : { from: Math.max(0, from - 1), to });
  const line = vim.line(from);
  vim.cursor = kind === 'char' ? from : kind === 'line' ? vim.firstNonBlank(line) : vim.atColumn(line, region.left);
  vim.setMarks({ '[': vim.cursor, ']': vim.cursor });
}

const change: Operator = (vim, region, { register }) => {
  const { from, to, kind, left, parts } = region;
  if (kind !== 'line') {
    remove(vim, region, register);
    startInsert(
      vim,
      vim.cursor,
      kind === 'block' ? { block: { column: left, lines: parts.length, reaches: left } } : {},
    );
    return;
  }
  keepDeleted(vim, region, register);
  const indent = vim.options.autoindent ? indentOf(vim.line(from).text) : '';
  // Undoing a change of several lines leaves the cursor in the second.
  if (to > vim.line(from).to) vim.toLineNumber(vim.line(from).number + 1);
  vim.edit({ from: from + indent.length, to });
  startInsert(vim, from + indent.length, { autoIndented: true });
};

function convert(how: (char: string) => string, takesRuns = false): Operator {
  const converted = (char: string): string =>
    how(char).length === char.length || (char === 'ß' && how('A') === 'A') ? how(char) : char;
  // A change of case is the same for a run of ASCII as for each of its characters.
  const convertAll = (text: string): string =>
    takesRuns && !/[^\t -~]/.test(text) ? how(text) : text.replace(/./gu, converted);
  return (vim, region) => {
    let index = 0;
    const edit: LineEdit = (line, change) => {
      const part = region.kind === 'block' ? (region.parts[index++] as Span) : region;
      const from = Math.max(line.from, part.from);
      const text = line.text.slice(from - line.from, part.to - line.from);
      change(rewrite(from, text, convertAll(text)));
    };
    vim.adopt(vim.changeLines(region, edit));
    vim.cursor = region.start;
    vim.setMarks({ '[': region.from, ']': vim.previous(region.to) });
  };
}

const toUpper = convert((text) => text.toUpperCase(), true);
const toLower = convert((text) => text.toLowerCase(), true);
const swapCase = convert((char) => (char === char.toLowerCase() ? char.toUpperCase() : char.toLowerCase()));
const rot13 = convert((char) =>
  /[a-z]/i.test(char) ? String.fromCharCode(char.charCodeAt(0) + (/[a-m]/i.test(char) ? 13 : -13)) : char,
);

/** A line's text with its indent changed by some steps of `shiftwidth`. */
export function shifted(vim: Context, text: string, steps: number, rounds = vim.options.shiftround): string {
  const indent = indentOf(text);
  const size = vim.options.shiftwidth || vim.options.tabstop;
  const now = vim.width(indent) / size;
  const levels = (rounds ? (steps > 0 ? Math.floor(now) : Math.ceil(now)) : now) + steps;
  return vim.blanks(Math.max(0, Math.round(levels * size))) + text.slice(indent.length);
}

/** Changes the indent of the lines that are not empty. */
export function shiftLines(vim: Context, span: Span, steps: number): void {
  checkGrowth((vim.line(span.to).number - vim.line(span.from).number + 1) * steps * vim.options.shiftwidth);
  const { smartindent } = vim.options;
  // Most lines have the indent of the one before.
  let known = '\n';
  let step = rewrite(0, '', '');
  const edit: LineEdit = ({ from, text }, change) => {
    // With `smartindent`, a preprocessor line stays at the margin.
    if (!text || (smartindent && text[0] === '#')) return;
    const indent = indentOf(text);
    if (indent !== known) [known, step] = [indent, rewrite(0, indent, shifted(vim, indent, steps))];
    change({ from: from + step.from, to: from + step.to, insert: step.insert });
  };
  vim.adopt(vim.changeLines(span, edit));
}

function shift(direction: number): Operator {
  return (vim, region, { count }) => {
    if (region.kind === 'block') {
      const by = direction * count * (vim.options.shiftwidth || vim.options.tabstop);
      checkGrowth(region.parts.length * by);
      vim.rewriteLines(region, ({ from, text }, index) => {
        const part = region.parts[index] as BlockPart;
        if (!text || (part.left < region.left && part.from === part.to)) return text;
        const before = text.slice(0, part.from - from).replace(by > 0 ? /[ \t]+$/ : /$/, '');
        const rest = text.slice(before.length).replace(/^[ \t]+/, '');
        const column = vim.width(text.slice(0, text.length - rest.length));
        return before + vim.blanks(Math.max(Math.min(column, region.left), column + by), vim.width(before)) + rest;
      });
      vim.cursor = region.from;
    } else {
      const [first, last] = [vim.line(region.from), vim.line(reachOf(region).to)];
      shiftLines(vim, reachOf(region), direction * count);
      vim.cursor = vim.firstNonBlank(vim.line(first.from));
      vim.setMarks({
        '[': Math.min(region.start, vim.line().to),
        ']': vim.onCharacter(vim.doc.line(last.number).to),
      });
    }
  };
}

/** Joins `count` lines from the one numbered `first`. With `spaced`, as for `J`, one space replaces the indent. */
export function joinLines(vim: Context, first: number, count: number, spaced: boolean): void {
  const [head, ...rest] = vim.lines({ from: vim.doc.line(first).from, to: vim.lineNumbered(first + count - 1).from });
  let { to: end, text: previous, length } = head as Line;
  let joint = (head as Line).from;
  const changes = rest.map((line) => {
    const text = spaced ? line.text.slice(indentOf(line.text).length) : line.text;
    const needsSpace = spaced && text && length && text[0] !== ')' && !previous.endsWith('\t');
    const insert = needsSpace
      ? (previous.endsWith(' ') ? '' : ' ') + (vim.options.joinspaces && /[.!?] ?$/.test(previous) ? ' ' : '')
      : '';
    joint = end;
    end += insert.length + text.length;
    length += text.length;
    previous = text;
    return { from: line.from - 1, to: line.to - text.length, insert };
  });
  vim.edit(changes);
  vim.cursor = joint;
  vim.setMarks({ ']': vim.line().to });
}

function join(vim: Context, count: number, spaced: boolean): void {
  const { number } = vim.line();
  if (number === vim.doc.lines && count <= 2) fail();
  joinLines(vim, number, Math.max(2, count), spaced);
}

const replaceCharacters: Action = (vim, { count, char }) => {
  const { cursor } = vim;
  const to = vim.along(cursor, count);
  if (characters(vim.slice(cursor, to)).length < count) fail();
  if (char === '\n') {
    vim.edit({ from: cursor, to });
    startInsert(vim, cursor);
    breakLine(vim);
    vim.setMode('normal');
    return;
  }
  const { tabstop } = vim.options;
  const { left } = vim.cell();
  const insert = char === '\t' ? vim.blanks((Math.floor(left / tabstop) + count) * tabstop, left) : char.repeat(count);
  vim.edit({ from: cursor, to, insert });
  vim.cursor = vim.previous(cursor + insert.length);
};

const replaceRegion: Operator = (vim, region, { char }) => {
  if (region.kind === 'block') {
    const columns = (part: BlockPart): number => Math.min(part.right, region.right) - Math.max(part.left, region.left);
    replaceBlock(vim, region, (part) => (char === '\n' ? char : repeatText(char, columns(part) / vim.width(char))));
  } else {
    const text = vim.slice(region.from, region.to);
    vim.replace(
      region.from,
      region.to,
      text.replace(/[^\n]+/g, (row) => char.repeat(characters(row).length)),
    );
  }
  vim.cursor = region.from;
};

/** The operators, and the commands that are short for one. */
export const operatorCommands: Definitions = {
  operators: {
    d: (vim, region, { register }) => remove(vim, region, register),
    c: change,
    y: (vim, region, { register }) => yank(vim, region, register),
    'g~': swapCase,
    gu: toLower,
    gU: toUpper,
    'g?': rot13,
    '>': shift(1),
    '<': shift(-1),
    '=': (vim, region) => {
      vim.edit([]);
      vim.run(onState(indentSelection), region);
      vim.cursor = vim.firstNonBlank();
    },
    gc: (vim, region) => {
      vim.edit([]);
      vim.run(
        onState(toggleComment),
        region.kind === 'line' ? { from: vim.afterIndent(vim.line(region.from)), to: region.to } : region,
      );
      vim.cursor = region.start;
    },
  },
  actions: {
    x: 'dl',
    '<Del>': 'dl',
    X: 'dh',
    s: 'cl',
    D: 'd<End>',
    C: 'c<End>',
    S: 'cc',
    Y: 'yy',
    J: (vim, { count }) => join(vim, count, true),
    gJ: (vim, { count }) => join(vim, count, false),
    'r{char}': replaceCharacters,
    '~': (vim, input) => {
      const region = regionOf(vim, 'char', vim.cursor, vim.along(vim.cursor, input.count));
      const rest = vim.doc.length - region.to;
      swapCase(vim, vim.char() ? region : fail(), input);
      vim.cursor = vim.doc.length - rest;
      if (!vim.char() && vim.has('whichwrap', '~')) vim.cursor = vim.next(vim.cursor);
    },
  },
  visualOperators: {
    '~': swapCase,
    u: toLower,
    U: toUpper,
    J: (vim, region) => join(vim, linesOf(vim, region).length, true),
    gJ: (vim, region) => join(vim, linesOf(vim, region).length, false),
    'r{char}': replaceRegion,
  },
};
