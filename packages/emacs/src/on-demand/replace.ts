import type { Search } from '@markeys/patterns';
import type { Commands, Emacs, Reading } from '../context/emacs.ts';
import { readString } from '../reading/minibuffer.ts';
import { readKey } from '../reading/read-keys.ts';
import { showMatches } from './highlighting.ts';
import { compile } from './matching.ts';
import { Replacer } from './replacer.ts';

const arrow = ' → ';

/** Earlier replacements, the newest first, each as its two texts round the arrow. */
let pairs: (readonly [source: string, template: string])[] = [];

/** The replacement that waits while a person edits. */
const suspended = new WeakMap<Emacs, Replacer>();

const help =
  'y or SPC replaces, n or DEL skips, ! replaces all, . replaces and ends, comma replaces and stays, q or RET ends. ' +
  '^ goes back, u and U undo, e edits the replacement. C-r lets you edit, as C-w does without the match, until C-M-c.';

/** Acts on one answer. Returns false if it ends the asking. */
function* answer(emacs: Emacs, replacer: Replacer): Reading<boolean> {
  const stroke = yield* readKey();
  const { name } = stroke;
  const { replacement } = replacer;
  replacer.catchUp();
  if (/^[eE]$/.test(name)) {
    replacement.template = yield* readString(emacs, 'Edit replacement string: ', { initial: replacement.template });
    replacer.catchUp();
  }
  if (/^([yYeE.,]|Space)$/.test(name)) replacer.replace();
  if (/^([yYeEnN]|Space|Backspace|Delete)$/.test(name)) replacer.next();
  else if (name === '!') replacer.replaceRest();
  else if (name === '^') replacer.previous();
  else if (name === 'u') replacer.undo();
  else if (name === 'U') while (replacer.undo());
  else if (name === 'Ctrl-l') yield* emacs.call('recenter-top-bottom');
  else if (name === '?' || name === 'Ctrl-h') {
    emacs.say(help);
    return yield* answer(emacs, replacer);
  } else if (name === 'Ctrl-r' || name === 'Ctrl-w') {
    if (name === 'Ctrl-w') replacer.replace('');
    else if (replacer.current) emacs.place(replacer.current.from);
    suspended.set(emacs, replacer);
    return false;
  } else if (name !== ',') {
    if (!/^([.q]|Enter)$/.test(name)) emacs.unread.unshift(stroke);
    return false;
  }
  return true;
}

function* carryOut(emacs: Emacs, replacer: Replacer, query?: boolean): Reading {
  const { replacement } = replacer;
  suspended.delete(emacs);
  try {
    if (!query) replacer.replaceRest();
    while (replacer.current) {
      replacer.show();
      showMatches(emacs, { pattern: replacement.pattern, match: replacer.current });
      emacs.say('Query replacing $1 with $2: (? for help)', replacement.source, replacement.template);
      if (!(yield* answer(emacs, replacer))) break;
    }
  } finally {
    showMatches(emacs, null);
  }
  if (suspended.has(emacs)) emacs.say('Edit, and go on replacing with C-M-c');
  else emacs.say(replacer.count === 1 ? 'Replaced $ occurrence' : 'Replaced $ occurrences', replacer.count);
}

/** Replaces from the point on, or within the region. With `query`, it asks at each match. */
export function* replaceMatches(
  emacs: Emacs,
  options: { query?: boolean; regexp?: boolean; source?: string; pattern?: Search },
): Reading {
  const { query, regexp = false } = options;
  emacs.requireWritable();
  const title = `${query ? 'Query replace' : 'Replace'}${regexp ? ' regexp' : ''}`;
  const recent = pairs.map((pair) => pair.join(arrow));
  const label = `${title}${recent[0] ? ` (default ${recent[0]})` : ''}: `;
  const typed = options.source ?? (yield* readString(emacs, label, { history: 'replace', recent }));
  const known = typed ? pairs[recent.indexOf(typed)] : (pairs[0] ?? emacs.fail('Nothing to replace'));
  const source = known?.[0] ?? typed;
  const pattern =
    options.pattern ?? compile(emacs, source, { regexp, wholeWords: !!emacs.argument && emacs.count > 0 });
  const template = known?.[1] ?? (yield* readString(emacs, `${title} ${source} with: `, { history: 'replace' }));
  const [stray] = regexp ? (template.match(/\\.?/gs) ?? []).filter((pair) => !/^\\[&#\d\\]/.test(pair)) : [];
  if (stray) emacs.fail('Invalid use of "$" in the replacement, which takes \\&, \\1 to \\9, \\# and \\\\', stray);
  pairs = [[source, template] as const, ...pairs.filter((pair) => pair !== known)].slice(0, 20);
  const replacer = new Replacer(emacs, { source, pattern, regexp, template });
  emacs.deactivate();
  emacs.pushMark();
  yield* carryOut(emacs, replacer, query);
}

/** Replacing. */
export const replaceCommands: Commands = {
  'query-replace': (emacs) => replaceMatches(emacs, { query: true }),
  'query-replace-regexp': (emacs) => replaceMatches(emacs, { query: true, regexp: true }),
  'replace-string': (emacs) => replaceMatches(emacs, {}),
  'replace-regexp': (emacs) => replaceMatches(emacs, { regexp: true }),
  *'exit-recursive-edit'(emacs) {
    const replacer = suspended.get(emacs) ?? emacs.fail('No recursive edit is in progress');
    emacs.withView(() => replacer.catchUp());
    yield* carryOut(emacs, replacer, true);
  },
};
