import type { Definitions, Motion } from '../context/definitions.ts';

/** Goes to the `count`th place where `syntax` matches and `counts` agrees, or as far as there are any. */
function seek(direction: number, syntax: RegExp, counter = (): ((found: string) => boolean) => () => true): Motion {
  return (vim, { count }) => {
    const counts = counter();
    let [to, left] = [vim.cursor, count];
    for (let { number } = vim.line(); left && number >= 1 && number <= vim.doc.lines; number += direction) {
      const { from, text } = vim.doc.line(number);
      const matches = [...text.matchAll(syntax)].filter(({ index }) => (from + index - vim.cursor) * direction > 0);
      for (const match of direction > 0 ? matches : matches.reverse())
        if (left && counts(match[0])) [to, left] = [from + match.index, left - 1];
    }
    return left < count && { to, jump: true };
  };
}

/** Passes over the conditionals that are whole. */
function unmatched(direction: number): Motion {
  const [opens, closes] = direction > 0 ? ['if', 'en'] : ['en', 'if'];
  return seek(direction, /#(?<=^\s*#)\s*(?:if|el|en)/g, () => {
    let depth = 0;
    return (found) => {
      const counts = !depth && !found.endsWith(opens);
      if (!counts) depth += Number(found.endsWith(opens)) - Number(found.endsWith(closes));
      return counts;
    };
  });
}

/** Motions for languages that look like C. */
export const sourceCodeMotions: Definitions = {
  motions: {
    ']m': seek(1, /\{/g),
    '[m': seek(-1, /\{/g),
    ']M': seek(1, /\}/g),
    '[M': seek(-1, /\}/g),
    ']*': seek(1, /(?<=\*)\//g),
    ']/': seek(1, /(?<=\*)\//g),
    '[*': seek(-1, /\/\*/g),
    '[/': seek(-1, /\/\*/g),
    ']#': unmatched(1),
    '[#': unmatched(-1),
  },
};
