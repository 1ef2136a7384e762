import type { Definitions, Motion } from '../../context/definitions.ts';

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

/** To where a method or its class starts, with `{`, or ends. Either end of the class counts. */
function byMethod(direction: number, brace: string): Motion {
  return (vim, { count }) => {
    const stops: number[] = [];
    let depth = 0;
    for (const { 0: char, index } of vim.doc.toString().matchAll(/[{}]/g)) {
      const level = char === '{' ? ++depth : depth--;
      depth = Math.max(0, depth);
      if ((level < 2 || (level === 2 && char === brace)) && (index - vim.cursor) * direction > 0) stops.push(index);
    }
    const to = stops.at(direction > 0 ? count - 1 : -Math.min(count, stops.length));
    return to !== undefined && { to, jump: true, opensFold: true };
  };
}

/** Motions for languages that look like C. */
export const sourceCodeMotions: Definitions = {
  motions: {
    ']m': byMethod(1, '{'),
    '[m': byMethod(-1, '{'),
    ']M': byMethod(1, '}'),
    '[M': byMethod(-1, '}'),
    ']*': seek(1, /(?<=\*)\//g),
    ']/': seek(1, /(?<=\*)\//g),
    '[*': seek(-1, /\/\*/g),
    '[/': seek(-1, /\/\*/g),
    ']#': unmatched(1),
    '[#': unmatched(-1),
  },
};
