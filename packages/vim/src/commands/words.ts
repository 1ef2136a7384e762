import { fail } from '@markeys/vimscript';
import type { Context } from '../context/context.ts';
import type { Definitions, Motion, Target } from '../context/definitions.ts';

/** Word boundaries in one text. A run is a stretch of one class in one line; an empty line counts as a word. */
class Words {
  constructor(
    private readonly vim: Context,
    private readonly big: boolean,
  ) {}

  isBlank(pos: number): boolean {
    return this.vim.classAt(pos) === 0;
  }

  /** The first or last character of the run at a position. */
  runEdge(pos: number, direction: 1 | -1): number {
    const { vim, big } = this;
    const kind = vim.classAt(pos, big);
    for (let edge = pos; ; ) {
      const next = vim.along(edge, direction);
      if (next === edge || !vim.char(next) || vim.classAt(next, big) !== kind) return edge;
      edge = next;
    }
  }

  /** The first position from `pos` on that is no blank, or is an empty line if those count, or else the text's edge. */
  skipBlanks(
    pos: number,
    direction: 1 | -1,
    stopsAtEmpty: boolean,
    limit = direction > 0 ? this.vim.doc.length : 0,
  ): number {
    const { vim } = this;
    let at = this.#pastHidden(pos, direction);
    while ((limit - at) * direction > 0 && this.isBlank(at) && !(stopsAtEmpty && !vim.line(at).length)) {
      at = this.#pastHidden(direction > 0 ? vim.next(at) : vim.previous(at), direction);
    }
    return direction > 0 ? Math.min(at, limit) : at;
  }

  /** Lines that cannot be seen have no words. */
  #pastHidden(pos: number, direction: 1 | -1): number {
    const { vim } = this;
    if (vim.hidden.isEmpty || (vim.withFolds(pos).from === vim.line(pos).from && !vim.hidden.coverAt(pos))) return pos;
    const head = vim.line(vim.withFolds(pos).from);
    if (direction > 0) return vim.lineBeside(head, 1)?.from ?? vim.doc.length;
    return (vim.hidden.coverAt(pos) ? vim.lineBeside(head, -1) : head)?.to ?? 0;
  }

  /** The start of the next word. With `staysInLine`, as for an operator's last word, the line's end at the furthest. */
  nextStart(pos: number, staysInLine: boolean): number {
    const { vim } = this;
    const after = vim.next(this.isBlank(pos) ? pos : this.runEdge(pos, 1));
    return this.skipBlanks(after, 1, true, staysInLine ? Math.max(after, vim.line(pos).to) : undefined);
  }

  /** The next end of a word after `pos`, or the end of the text. */
  nextEnd(pos: number, stopsAtEmpty = false): number {
    const start = this.skipBlanks(this.vim.next(pos), 1, stopsAtEmpty);
    return this.isBlank(start) ? start : this.runEdge(start, 1);
  }

  previousStart(pos: number): number {
    const end = this.skipBlanks(this.vim.previous(pos), -1, true);
    return this.isBlank(end) ? end : this.runEdge(end, -1);
  }

  previousEnd(pos: number): number {
    return this.skipBlanks(this.vim.previous(this.isBlank(pos) ? pos : this.runEdge(pos, -1)), -1, true);
  }

  /** One character on or back, where the end of a line that has text does not count. */
  step(pos: number, direction: 1 | -1): number {
    const { vim } = this;
    const move = (from: number): number => (direction > 0 ? vim.next(from) : vim.previous(from));
    const next = move(pos);
    return !vim.char(next) && vim.line(next).length ? move(next) : next;
  }
}

function wordEnd(vim: Context, words: Words, from: number, count: number, operator: string): Target {
  let to = from;
  let left = count;
  for (; left > 0 && to < vim.doc.length; left--) to = words.nextEnd(to);
  return { to, kind: 'inclusive', fellShort: !operator && (left > 0 || words.isBlank(to)) };
}

function forward(big: boolean): Motion {
  return (vim, { count, operator }) => {
    const words = new Words(vim, big);
    let to = vim.cursor;
    // `cw` on a word leaves the blanks after it.
    if (operator === 'c' && !words.isBlank(to)) return wordEnd(vim, words, words.runEdge(to, 1), count - 1, operator);
    for (let left = count; left > 0; left--) {
      const isAtEnd = to === vim.doc.length || (vim.char(to) && vim.next(to) === vim.doc.length);
      if (isAtEnd) return { to: vim.doc.length, fellShort: !operator };
      to = words.nextStart(to, !!operator && left === 1);
    }
    return { to };
  };
}

function backward(big: boolean, toEnd: boolean): Motion {
  return (vim, { count }) => {
    const words = new Words(vim, big);
    let to = vim.cursor;
    let left = count;
    for (; left > 0 && to > 0; left--) to = toEnd ? words.previousEnd(to) : words.previousStart(to);
    // Running into the start of the text inside a word is no failure; starting from there is.
    const fellShort = left === count || (left > 0 && !vim.line(0).length);
    return { to, kind: toEnd ? 'inclusive' : 'exclusive', fellShort };
  };
}

function extendBackward(vim: Context, words: Words, around: boolean, count: number): Target | null {
  let to = vim.cursor;
  for (let left = count; left > 0; left--) {
    if (to === 0) return null;
    to = words.step(to, -1);
    if (around === words.isBlank(to)) to = words.isBlank(to) ? words.previousStart(to) : words.runEdge(to, -1);
    else {
      const end = words.previousEnd(to);
      if (to === 0) return null;
      to = Math.max(vim.line(to).from, words.isBlank(end) && end === 0 ? 0 : words.step(end, 1));
    }
  }
  return { from: vim.anchor, to, kind: 'inclusive' };
}

function wordObject(big: boolean, around: boolean): Motion {
  return (vim, { count }) => {
    const words = new Words(vim, big);
    const extending = vim.visualKind && vim.anchor !== vim.cursor;
    if (extending && vim.cursor < vim.anchor) return extendBackward(vim, words, around, count);
    const start = words.runEdge(vim.cursor, -1);
    let from = extending ? vim.anchor : start;
    let to = vim.cursor;
    let kind: Target['kind'] = 'inclusive';
    for (let index = 0; index < count; index++) {
      const isFirst = index === 0 && !extending;
      const at = isFirst ? start : words.step(to, 1);
      if (!isFirst && at === vim.doc.length && (at === to || vim.line(at).length)) return { to: at, fellShort: true };
      kind = 'inclusive';
      if (around === words.isBlank(at)) {
        to = words.isBlank(at) ? words.nextEnd(at, true) : words.runEdge(at, 1);
        if (to === vim.doc.length && (vim.line(to).length || to === at)) return { to, fellShort: true };
      } else {
        const next = words.nextStart(at, true);
        if (next > vim.line(next).from || isFirst) to = words.step(next, -1);
        else [to, kind] = [next, 'exclusive'];
      }
    }
    // With no blanks after the word, `aw` takes those before it, unless they are the indent.
    if (around && !extending && !words.isBlank(start) && (!words.isBlank(to) || kind === 'exclusive')) {
      const before = words.runEdge(vim.along(start, -1), -1);
      if (words.isBlank(before) && before > vim.line(start).from) from = before;
    }
    return { from, to, kind: vim.visualKind ? 'inclusive' : kind };
  };
}

const toEnd =
  (big: boolean): Motion =>
  (vim, { count, operator }) =>
    wordEnd(vim, new Words(vim, big), vim.cursor, count, operator);

/** Motions and text objects of words. */
export const wordCommands: Definitions = {
  motions: {
    w: forward(false),
    W: forward(true),
    '<S-Right>': forward(false),
    '<S-Space>': forward(false),
    '<C-Right>': forward(true),
    '<C-Space>': forward(true),
    b: backward(false, false),
    B: backward(true, false),
    '<S-Left>': backward(false, false),
    '<S-BS>': backward(false, false),
    '<C-Left>': backward(true, false),
    '<C-BS>': backward(true, false),
    e: toEnd(false),
    E: toEnd(true),
    ge: backward(false, true),
    gE: backward(true, true),
  },
  textObjects: {
    iw: wordObject(false, false),
    aw: wordObject(false, true),
    iW: wordObject(true, false),
    aW: wordObject(true, true),
  },
};

/** Where the word before a position in a text starts, after any blanks. */
export function wordStart(vim: Context, text: string): number {
  const chars = text.trimEnd().match(/\P{M}\p{M}*/gu) ?? [];
  const kind = vim.classOf(chars.at(-1) ?? '');
  return chars.slice(0, chars.findLastIndex((char) => vim.classOf(char) !== kind) + 1).join('').length;
}

/** The keyword at or after the cursor in its line, or else the next run of other characters. `big` takes any run. */
export function wordAtCursor(vim: Context, big = false): { from: number; text: string; isKeyword: boolean } {
  const { from: lineStart, to: lineEnd } = vim.line();
  for (const lowest of big ? [1] : [2, 1]) {
    let from = vim.cursor;
    while (from < lineEnd && vim.classAt(from) < lowest) from = vim.next(from);
    if (from === lineEnd) continue;
    const kind = vim.classAt(from, big);
    while (from > lineStart && vim.classAt(vim.previous(from), big) === kind) from = vim.previous(from);
    let to = from;
    while (vim.classAt(to, big) === kind) to = vim.next(to);
    return { from, text: vim.slice(from, to), isKeyword: lowest > 1 };
  }
  return fail('E348: No string under cursor');
}
