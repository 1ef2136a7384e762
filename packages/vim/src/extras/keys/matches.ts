// `:match` and `matchadd()`. All groups have one look, which is that of the class `cm-vimMatch`.
import { StateEffect } from '@codemirror/state';
import { Decoration, type DecorationSet } from '@codemirror/view';
import type { Span } from '@markeys/text-edits';
import {
  type Dictionary,
  dictionaryOf,
  fail,
  type Interpreter,
  toList,
  toNumber,
  toText,
  type Value,
} from '@markeys/vimscript';
import { type BuiltIns, takes } from '@markeys/vimscript/built-ins';
import { Matcher } from '../../commands/matcher.ts';
import type { Context } from '../../context/context.ts';
import type { Definitions } from '../../context/definitions.ts';
import { readPattern } from '../../ex/range.ts';
import { positionAt } from '../functions/positions.ts';

const mark = Decoration.mark({ class: 'cm-vimMatch' });
const firstFreeId = 1000;
/** Each script's matches by their ids, as `getmatches()` gives them. A new vimrc starts with none. */
const lists = new WeakMap<Interpreter, Map<number, Dictionary>>();
const matchers = new WeakMap<Dictionary, Matcher>();

const touched = new WeakSet<Context>();
const redraw = StateEffect.define<null>();

/** What has the view draw the matches again, if they may have changed. */
export const matchEffects = (vim: Context): StateEffect<unknown>[] => (touched.delete(vim) ? [redraw.of(null)] : []);

function matchesOf(vim: Context): Map<number, Dictionary> {
  const { script } = vim.settings;
  touched.add(vim);
  if (!lists.has(script)) lists.set(script, new Map());
  return script.journal.note(lists.get(script) as Map<number, Dictionary>);
}

function add(vim: Context, group: string, what: Record<string, Value>, priority = 10, wanted = -1): number {
  const all = matchesOf(vim);
  const id = wanted === -1 ? Math.max(firstFreeId - 1, ...all.keys()) + 1 : wanted;
  if (id < 1) fail(`E799: Invalid ID: ${id} (must be greater than or equal to 1)`);
  if (all.has(id)) fail(`E801: ID already taken: ${id}`);
  if (!group || what.pattern === '') return -1;
  const entry = dictionaryOf({ group, id, priority, ...what });
  if (what.pattern) matchers.set(entry, new Matcher(vim, toText(what.pattern), { ignoreCase: false }));
  all.set(id, entry);
  return id;
}

const freeId = (id = -1): number => (id > 0 && id < 4 ? fail(`E798: ID is reserved for ":match": ${id}`) : id);

const positionsOf = (list: Value[]): Record<string, Value> =>
  Object.fromEntries(
    list.map((each, index) => [
      `pos${index + 1}`,
      Array.isArray(each) ? (each.length === 2 ? [...each, 1] : each) : [each],
    ]),
  );

function spansOf(vim: Context, entry: Dictionary): Span[] {
  const placed = [...entry].flatMap(([key, value]) => {
    const [number = 0, column = 1, length = Infinity] = key.startsWith('pos') ? toList(value).map(toNumber) : [];
    return number > 0 && number <= vim.doc.lines
      ? { from: positionAt(vim, number, column), to: positionAt(vim, number, column + length) }
      : [];
  });
  return [...placed, ...(matchers.get(entry)?.inView() ?? [])].filter(({ from, to }) => from < to);
}

/** The marks of the matches that are in view. */
export function matchMarks(vim: Context): DecorationSet | undefined {
  const { interpreter } = vim.settings;
  const all = interpreter && lists.get(interpreter);
  if (!all?.size || vim.doc.length !== vim.host.state.doc.length) return undefined;
  const shown = [...all.values()].filter((entry) => entry.get('group') !== 'Conceal');
  return Decoration.set(
    shown.flatMap((entry) => spansOf(vim, entry)).map(({ from, to }) => mark.range(from, to)),
    true,
  );
}

/** `:match`, `:2match` and `:3match`. */
export const matchCommands: Definitions = {
  exCommands: {
    'mat[ch]': {
      wholeLine: true,
      run(vim, { argument, addresses, last }) {
        const id = addresses ? last : 1;
        const [, group = '', rest = ''] = /^([^\s|"]*)\s*(.*)/s.exec(argument) ?? [];
        const hasPattern = !/^(none)?$/i.test(group);
        const [pattern, , end] = hasPattern && rest ? readPattern(rest) : ['', '', 0];
        if (id < 1 || id > 3) fail('E476: Invalid command');
        if (hasPattern && (!rest || end > rest.length)) fail(`E475: Invalid argument: ${argument}`);
        matchesOf(vim).delete(id);
        if (hasPattern) add(vim, group, { pattern }, 10, id);
        return vim.settings.script.execute(rest.slice(end).replace(/^\s*\|/, ''));
      },
    },
  },
};

/** The same for Vim script. */
export const matchFunctions = (vim: Context): BuiltIns => ({
  matchadd: takes('ss?nnd', (_, group, pattern, priority, id) => add(vim, group, { pattern }, priority, freeId(id))),
  matchaddpos: takes('sl?nnd', (_, group, list, priority, id) =>
    list.length ? add(vim, group, positionsOf(list), priority, freeId(id)) : -1,
  ),
  matchdelete: takes('n?n', (_, id) => {
    if (id < 1) fail(`E802: Invalid ID: ${id} (must be greater than or equal to 1)`);
    if (!matchesOf(vim).delete(id)) fail(`E803: ID not found: ${id}`);
  }),
  matcharg: takes('n', (_, id) =>
    id < 1 || id > 3 ? [] : ['group', 'pattern'].map((key) => matchesOf(vim).get(id)?.get(key) ?? ''),
  ),
  clearmatches: takes('?n', () => matchesOf(vim).clear()),
  getmatches: takes('?n', () =>
    [...matchesOf(vim).values()]
      .map((entry) => new Map(entry))
      .sort((a, b) => Number(a.get('priority')) - Number(b.get('priority'))),
  ),
  setmatches: takes('l?n', (_, list) => {
    const entries = list.map((each) =>
      each instanceof Map && each.has('group') ? Object.fromEntries(each) : fail('E474: Invalid argument'),
    );
    matchesOf(vim).clear();
    for (const { group = '', priority = 10, id = -1, ...what } of entries)
      add(vim, toText(group), what, toNumber(priority), toNumber(id));
  }),
});
