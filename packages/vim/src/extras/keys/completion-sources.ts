import { fail, indexOfByte, toDictionary, toList, toNumber, toText, type Value } from '@markeys/vimscript';
import { indentOf } from '../../base/columns.ts';
import type { Key } from '../../base/notation.ts';
import type { Context } from '../../context/context.ts';
import type { Candidate, Completion } from '../../context/modes.ts';
import type { Reading } from '../../context/reading.ts';
import { callOption } from '../state/function-options.ts';
import { candidatesAmong, keywordCompletion, keywordStart, keywordSyntax, textAround } from './keywords.ts';
import { commandNames } from './line-completion.ts';

/** Gives the candidates for the text before the cursor. `added` is what a completion of the same kind has just put there. */
type Source = (vim: Context, direction: number, added: string) => Completion | undefined | Reading<Completion>;

const among = (vim: Context, start: number, texts: string[], direction: number): Completion => {
  const typed = vim.slice(start, vim.cursor);
  return { start, typed, candidates: candidatesAmong(vim, texts, typed, direction), index: -1 };
};

const distinct = (words: string[]): Candidate[] => [...new Set(words)].map((word) => ({ word }));

/** After a completed word, the words that follow it elsewhere. */
const keywords: Source = (vim, direction, added) => {
  if (!added) return keywordCompletion(vim, direction);
  const keyword = keywordSyntax(vim);
  const literal = added.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const following = new RegExp(
    `(?<!${keyword})${literal}((?:(?!${keyword})[^\\n])+|\\n[ \\t]*)(?=(${keyword}+))`,
    'gu',
  );
  const found = Array.from(
    textAround(vim, vim.cursor - added.length).matchAll(following),
    ([, gap = '', word]) => gap.replace(/\n.*/, ' ') + word,
  );
  return { start: vim.cursor, typed: '', candidates: distinct(found), index: -1 };
};

/** Whole lines; and after a completed one, the lines that follow it elsewhere. */
const lines: Source = (vim, direction, added) => {
  const start = Math.min(vim.afterIndent(), vim.cursor);
  const all = textAround(vim, vim.line().from)
    .split('\n')
    .slice(1)
    .map((text) => text.slice(indentOf(text).length));
  if (!added) return among(vim, start, all, direction);
  const indent = vim.options.autoindent ? indentOf(vim.line().text) : '';
  const next = all.filter((text, index) => text && all[index - 1] === vim.slice(start, vim.cursor));
  return { start: vim.cursor, typed: '', candidates: distinct(next.map((text) => `\n${indent}${text}`)), index: -1 };
};

/** The text of the files that an option names, from a plugin or the host. */
function* filesIn(vim: Context, option: string): Reading<string> {
  const { files, extensions } = vim.settings;
  const names = `${vim.option(option)}`.match(/[^,]+/g) ?? fail(`'${option}' option is empty`);
  let texts: unknown[] = names.map(
    (name) => files.get(name) ?? extensions.find((each) => each.files)?.files?.read(name),
  );
  if (texts.some((text) => text instanceof Promise))
    yield Promise.allSettled(texts).then((results) => {
      texts = results.map((result) => result.status === 'fulfilled' && result.value);
    });
  return texts.filter((text) => typeof text === 'string').join('\n');
}

/** What a script gives as candidates: words, or dictionaries that have one. */
export function candidatesOf(items: Value[]): Candidate[] {
  const all = items.map((item) => {
    const entries = item instanceof Map ? item : new Map([['word', item]]);
    const [word = '', abbr, kind, menu] = ['word', 'abbr', 'kind', 'menu'].map((key) => toText(entries.get(key) ?? ''));
    return { word, abbr, kind, menu, entries };
  });
  const seen = new Set<string>();
  return all.filter(
    ({ word, entries }) =>
      (word || entries.get('empty')) && (entries.get('dup') || (!seen.has(word) && seen.add(word))),
  );
}

/** What `complete_add()` has given during a call of a completion function. */
export const addedCandidates: Value[] = [];

const byFunction =
  (option: string): Source =>
  (vim) => {
    if (!vim.settings.script.variables.find(`&${option}`)) fail(`E764: Option '${option}' is not set`);
    const { cursor } = vim;
    const { from, text } = vim.line();
    const column = toNumber(callOption(vim, option, [1, '']));
    vim.cursor = cursor;
    if (column === -2 || column === -3) return undefined;
    const start = column < 0 ? cursor : Math.min(cursor, from + indexOfByte(text, column));
    const typed = vim.slice(start, cursor);
    addedCandidates.length = 0;
    const result = callOption(vim, option, [0, typed]);
    vim.cursor = cursor;
    const items =
      result instanceof Map ? toList(toDictionary(result).get('words') ?? []) : Array.isArray(result) ? result : [];
    return { start, typed, candidates: candidatesOf([...addedCandidates, ...items]), index: -1 };
  };

const refused =
  (what: string): Source =>
  () =>
    fail(`Completing ${what} is not supported`);

/** The kinds of completion, by their keys after `<C-x>`. */
export const sources: Readonly<Record<Key, Source>> = {
  '<C-n>': keywords,
  '<C-p>': keywords,
  '<Tab>': keywords,
  '<C-l>': lines,
  *'<C-k>'(vim, direction): Reading<Completion> {
    return keywordCompletion(vim, direction, yield* filesIn(vim, 'dictionary'));
  },
  *'<C-t>'(vim): Reading<Completion> {
    const own = among(vim, keywordStart(vim), [], 1);
    const groups = (yield* filesIn(vim, 'thesaurus'))
      .split('\n')
      .map((line): string[] => line.match(new RegExp(`${keywordSyntax(vim)}+`, 'gu')) ?? []);
    const words = groups.filter((group) => group.some((word) => word.startsWith(own.typed))).flat();
    return { ...own, candidates: distinct(words.filter((word) => word !== own.typed)) };
  },
  '<C-d>': (vim, direction) =>
    keywordCompletion(
      vim,
      direction,
      textAround(vim, vim.cursor)
        .match(/(?<=^[ \t]*#[ \t]*define[ \t]+)\w+/gm)
        ?.join(' ') ?? '',
    ),
  '<C-v>': (vim, direction) =>
    among(vim, keywordStart(vim), commandNames(vim, vim.slice(keywordStart(vim), vim.cursor)), direction),
  '<C-u>': byFunction('completefunc'),
  '<C-o>': byFunction('omnifunc'),
  '<C-f>': refused('file names'),
  '<C-]>': refused('tags'),
  '<C-s>': refused('spelling'),
  s: refused('spelling'),
};
