import { dictionaryOf, fail, indexOfByte, type Value } from '@markeys/vimscript';
import { type BuiltIns, takes } from '@markeys/vimscript/built-ins';
import { isText, type Key, literalMark } from '../../base/notation.ts';
import type { Context } from '../../context/context.ts';
import type { Candidate, Completion, Insertion } from '../../context/modes.ts';
import { finish, type Reading } from '../../context/reading.ts';
import { addedCandidates, candidatesOf, sources } from './completion-sources.ts';
import { chooseNext, completeWith } from './keywords.ts';

const hasStyle = (vim: Context, word: string): boolean => `${vim.option('completeopt')}`.split(',').includes(word);

/** The candidates of a completion before typing narrowed them. */
const unfiltered = new WeakMap<Completion, readonly Candidate[]>();

/** The completion whose menu shows, if any does. */
export function shownCompletion(vim: Context): Completion | undefined {
  const completion = vim.insertion?.completion;
  const least =
    hasStyle(vim, 'menuone') || (completion && unfiltered.has(completion)) ? 1 : hasStyle(vim, 'menu') ? 2 : Infinity;
  return completion && completion.candidates.length >= least ? completion : undefined;
}

function itemOf(candidate: Candidate | undefined): Value {
  const {
    word = '',
    abbr = '',
    kind = '',
    menu = '',
    entries,
  } = (candidate ?? {}) as Partial<Candidate> & { entries?: Map<string, Value> };
  return dictionaryOf(
    candidate
      ? { word, abbr, kind, menu, info: entries?.get('info') ?? '', user_data: entries?.get('user_data') ?? '' }
      : {},
  );
}

/** The chosen candidate, if it is in the text. */
const inserted = (vim: Context, { start, candidates, index }: Completion): Candidate | undefined =>
  candidates[index]?.word === vim.slice(start, vim.cursor) ? candidates[index] : undefined;

function end(vim: Context, insertion: Insertion): void {
  const { completion } = insertion;
  if (!completion) return;
  vim.settings.script.variables.v.set('completed_item', itemOf(inserted(vim, completion)));
  vim.settings.events?.fire('CompleteDonePre');
  insertion.completion = undefined;
  vim.settings.events?.fire('CompleteDone');
}

function commonStart(candidates: readonly Candidate[]): string {
  const [first = '', ...rest] = candidates.map(({ word }) => word);
  const chars = [...first];
  const differs = chars.findIndex((_, index) =>
    rest.some((word) => !word.startsWith(chars.slice(0, index + 1).join(''))),
  );
  return differs < 0 ? first : chars.slice(0, differs).join('');
}

/** With `infercase`, a word in the case of what was typed. */
function inCaseOf(typed: string, word: string): string {
  const rest = word.slice(typed.length);
  const isUpper = typed.length > 1 && typed === typed.toUpperCase() && /\p{Ll}/u.test(word.slice(0, typed.length));
  const isLower = /\p{Ll}/u.test(typed) && word.slice(0, typed.length) !== typed && word === word.toUpperCase();
  return typed + (isUpper ? rest.toUpperCase() : isLower ? rest.toLowerCase() : rest);
}

function begin(vim: Context, insertion: Insertion, found: Completion, direction: number, mayShorten = true): void {
  const infers = vim.options.infercase && vim.options.ignorecase && mayShorten;
  const candidates = infers
    ? found.candidates.map((each) => ({ ...each, word: inCaseOf(found.typed, each.word) }))
    : found.candidates;
  const common = mayShorten && hasStyle(vim, 'longest') ? commonStart(candidates) : undefined;
  const completion = {
    ...found,
    candidates,
    typed: common && common.length > found.typed.length ? common : found.typed,
  };
  if (!candidates.length) {
    vim.echo('Pattern not found');
    return;
  }
  insertion.completion = completion;
  const word =
    common === undefined && !hasStyle(vim, 'noselect') ? chooseNext(completion, direction) : completion.typed;
  completeWith(vim, insertion, completion, hasStyle(vim, 'noinsert') ? completion.typed : word);
}

/** Keeps the candidates that start with a text, which takes the place of what is being completed. */
function narrow(vim: Context, insertion: Insertion, completion: Completion, typed: string): void {
  const all = unfiltered.get(completion) ?? completion.candidates;
  const fold = (text: string): string => (vim.options.ignorecase ? text.toLowerCase() : text);
  const candidates = all.filter(({ word }) => fold(word).startsWith(fold(typed)));
  completeWith(vim, insertion, completion, typed);
  insertion.completion = {
    ...completion,
    typed,
    candidates,
    index: hasStyle(vim, 'noinsert') && !hasStyle(vim, 'noselect') ? 0 : -1,
  };
  unfiltered.set(insertion.completion, all);
}

const directionOf = (key: Key): number => (key === '<C-p>' || key === '<C-l>' ? -1 : 1);

function* start(vim: Context, insertion: Insertion, key: Key, added = ''): Reading {
  const found = yield* finish(sources[key]?.(vim, directionOf(key), added));
  if (found) begin(vim, insertion, { ...found, source: key }, directionOf(key));
}

/** What follows `<C-x>`. */
function* chooseSource(vim: Context, insertion: Insertion): Reading {
  const { completion } = insertion;
  const added = (completion && inserted(vim, completion)?.word.trimStart()) ?? '';
  end(vim, insertion);
  let key = yield 'key';
  for (; key === '<C-e>' || key === '<C-y>'; key = yield 'key') {
    const { mode, cursor } = vim;
    Object.assign(vim, { mode: 'normal', insertion: undefined });
    vim.play([key], false);
    Object.assign(vim, { mode, insertion, cursor, placedCursor: cursor });
  }
  const source = key === '<C-q>' ? '<C-v>' : key;
  if (sources[source])
    yield* start(vim, insertion, source, sources[completion?.source ?? '<C-n>'] === sources[source] ? added : '');
  else if (key !== '<C-z>') vim.input.prepend([key], false);
}

/** A key while a completion goes on. Returns false if it has its usual meaning. */
function steer(vim: Context, insertion: Insertion, completion: Completion, key: Key): boolean {
  const { start, candidates, index, source } = completion;
  const text = vim.slice(start, vim.cursor);
  const chosen = candidates[index]?.word;
  const isShown = !!shownCompletion(vim);
  const isOpen = index < 0 || chosen !== text;
  const [, page, way] = (isShown && /^<(Page|S-)?(Up|Down)>$/.exec(key)) || [];
  if (key === '<C-n>' || key === '<C-p>' || key === source)
    completeWith(vim, insertion, completion, chooseNext(completion, directionOf(key)));
  else if (page) completion.index = Math.max(0, Math.min(candidates.length - 1, index + (way === 'Up' ? -8 : 8)));
  else if (way) chooseNext(completion, way === 'Up' ? -1 : 1);
  else if (key === '<C-e>' || key === '<C-y>' || (key === '<CR>' && isShown && chosen !== undefined && isOpen)) {
    completeWith(vim, insertion, completion, key === '<C-e>' ? completion.typed : (chosen ?? text));
    end(vim, insertion);
  } else if (key === '<C-l>' && isShown)
    narrow(
      vim,
      insertion,
      completion,
      [...(chosen ?? candidates[0]?.word ?? text)].slice(0, [...text].length + 1).join(''),
    );
  else if (
    /^<(BS|C-h)>$/.test(key) &&
    [...text].length > 1 &&
    text.length > completion.typed.length - Number(unfiltered.has(completion))
  )
    narrow(vim, insertion, completion, [...text].slice(0, -1).join(''));
  else if (isOpen && isShown && isText(key) && key[0] !== literalMark && vim.classOf(key) > 1)
    narrow(vim, insertion, completion, text + key);
  else return false;
  return true;
}

/** The keys of completion in insert mode. Returns false for any other, which ends a completion. */
export function* completionKey(vim: Context, insertion: Insertion, key: Key): Reading<boolean> {
  const { completion } = insertion;
  if (key === '<C-x>') yield* chooseSource(vim, insertion);
  else if (completion && steer(vim, insertion, completion, key)) return true;
  else if (key === '<C-n>' || key === '<C-p>') yield* start(vim, insertion, key);
  else {
    // An expression or a command may go on to choose a candidate.
    if (key !== '<C-r>' && key !== '<Cmd>') end(vim, insertion);
    return false;
  }
  return true;
}

const modeNames: Readonly<Record<Key, string>> = {
  '<C-l>': 'whole_line',
  '<C-k>': 'dictionary',
  '<C-t>': 'thesaurus',
  '<C-d>': 'path_defines',
  '<Tab>': 'path_patterns',
  '<C-v>': 'cmdline',
  '<C-u>': 'function',
  '<C-o>': 'omni',
  script: 'eval',
};

/** Completion for Vim script. */
export function completionFunctions(vim: Context): BuiltIns {
  return {
    pumvisible: takes('', () => !!shownCompletion(vim)),
    complete: takes('nl', (_, column, items) => {
      const insertion = vim.insertion ?? fail('E785: complete() can only be used in Insert mode');
      const start = Math.min(vim.cursor, vim.line().from + indexOfByte(vim.line().text, Math.max(0, column - 1)));
      end(vim, insertion);
      if (items.length)
        begin(
          vim,
          insertion,
          { start, typed: vim.slice(start, vim.cursor), candidates: candidatesOf(items), index: -1, source: 'script' },
          1,
          false,
        );
    }),
    complete_add: takes('v', (_, item) => !!addedCandidates.push(item)),
    // A script runs to its end before the next key is looked at.
    complete_check: takes('', () => false),
    complete_info: takes('?l', (_, wanted) => {
      const completion = vim.insertion?.completion;
      const info = {
        mode: completion ? (modeNames[completion.source ?? ''] ?? 'keyword') : '',
        pum_visible: Number(!!shownCompletion(vim)),
        items: completion?.candidates.map(itemOf) ?? [],
        selected: completion?.index ?? -1,
      };
      return dictionaryOf(Object.fromEntries(Object.entries(info).filter(([name]) => wanted?.includes(name) ?? true)));
    }),
  };
}
