import { causeOf } from '@markeys/keymap-core';
import type { Search } from '@markeys/patterns';
import { compileEmacsPattern, emacsFoldsCase, expandEmacsReplacement, matchCase } from '@markeys/patterns';
import type { Emacs, Reading } from '../context/emacs.ts';
import { readString } from '../reading/minibuffer.ts';
import { setHighlight } from '../state/highlights.ts';
import { type Match, search } from '../text/search.ts';

let lastPair: [source: string, replacement: string] | undefined;

function compile(emacs: Emacs, source: string, regexp: boolean): Search {
  const wholeWords = !!emacs.argument && emacs.count > 0;
  try {
    return compileEmacsPattern(source, { regexp, wholeWords });
  } catch (failure) {
    return emacs.fail('Invalid regexp: $', causeOf(failure).split(': ').at(-1));
  }
}

/** Replaces from the point on, or within the region. With `query`, it asks at each match. */
export function* replaceMatches(
  emacs: Emacs,
  options: { query?: boolean; regexp?: boolean; source?: string },
): Reading {
  const { query, regexp = false } = options;
  emacs.requireWritable();
  const title = `${query ? 'Query replace' : 'Replace'}${regexp ? ' regexp' : ''}`;
  const history = { history: 'replace' };
  const typed =
    options.source ??
    (yield* readString(emacs, `${title}${lastPair ? ` (default ${lastPair.join(' → ')})` : ''}: `, history));
  const source = typed || (lastPair?.[0] ?? emacs.fail('Nothing to replace'));
  const pattern = compile(emacs, source, regexp);
  const template = typed ? yield* readString(emacs, `${title} ${source} with: `, history) : (lastPair?.[1] ?? '');
  lastPair = [source, template];

  const start = emacs.marks.active ? emacs.region().from : emacs.point;
  // Counted from the document's end, which replacing does not move.
  const tail = emacs.marks.active ? emacs.doc.length - emacs.region().to : 0;
  const skipped: Match[] = [];
  let count = 0;
  const expand = ({ groups }: Match): string => {
    const text = regexp ? expandEmacsReplacement(template, groups, count) : template;
    count++;
    return emacsFoldsCase(source, regexp) ? matchCase(text, groups[0] ?? '') : text;
  };
  const matchAt = (pos: number): Match | undefined => {
    try {
      const match = search(emacs.doc, pattern, pos, true);
      return match && match.to <= emacs.doc.length - tail ? match : undefined;
    } catch (failure) {
      return emacs.fail(causeOf(failure));
    }
  };
  const replace = (matches: Match[]): void =>
    emacs.editOnce((draft) => {
      const step = draft.apply(matches.map((match) => ({ from: match.from, to: match.to, insert: expand(match) })));
      draft.select((matches.at(-1)?.to ?? 0) + step.newLength - step.length);
    });
  const stride = ({ from, to }: Match): number => Number(from === to);

  emacs.deactivate();
  emacs.pushMark();
  try {
    for (let match = matchAt(start); match; ) {
      emacs.place(match.to);
      emacs.dispatch({ effects: setHighlight.of({ pattern, match }) });
      if (query) emacs.say('Query replacing $1 with $2: (y, n, !, ., ^, q)', source, template);
      const { doc } = emacs;
      const stroke = query ? yield : undefined;
      const key = stroke?.name ?? '!';
      // Someone else's edit has moved the match.
      if (!emacs.doc.eq(doc)) match = matchAt(Math.max(0, emacs.point - (match.to - match.from)));
      if (!match) break;
      if (key === '!') {
        const rest = [];
        for (let next: Match | undefined = match; next; next = matchAt(next.to + stride(next))) rest.push(next);
        replace(rest);
        break;
      }
      if (key === '^') match = skipped.pop() ?? match;
      else if (/^(y|Space|[.,]|n|Backspace|Delete)$/.test(key)) {
        if (/^(y|Space|[.,])$/.test(key)) replace([match]);
        else skipped.push(match);
        match = key === '.' ? undefined : matchAt(emacs.point + stride(match));
      } else {
        if (stroke && key !== 'q' && key !== 'Enter') emacs.unread.unshift(stroke);
        break;
      }
    }
  } finally {
    emacs.dispatch({ effects: setHighlight.of(null) });
  }
  emacs.say(count === 1 ? 'Replaced $ occurrence' : 'Replaced $ occurrences', count);
}
