import type { GroupList } from '../rules/items.ts';
import { Frame } from './frame.ts';
import { type Context, type Grammar, type Matcher, type Rule, topLevel } from './grammar.ts';
import { LineGivenUp, lexerLimits } from './limits.ts';
import { type Ending, type Line, unknown } from './line.ts';

/** A match or region that could start. */
export interface Candidate {
  readonly opener: Matcher;
  readonly start: number;
  readonly colorStart: number;
  /** Where the start pattern ends, and where its `matchgroup` does. */
  readonly openerEnd: number;
  readonly bodyStart: number;
  /** Known for a match and for a `oneline` region. */
  readonly ending: Ending | undefined;
  readonly external: readonly string[];
}

/** The items that are open at a place, outermost first, and how they come to their ends. */
export class Stack {
  frames: Frame[] = [];
  /** The item whose `nextgroup` is being looked for. */
  previous: Rule | undefined;
  /** Counts the items that have opened or closed, so that the lexer knows when to search again. */
  changes = 0;

  constructor(
    private readonly grammar: Grammar,
    private readonly line: Line,
  ) {}

  /** The innermost item. */
  get top(): Frame | undefined {
    return this.frames.length ? this.frames[this.frames.length - 1] : undefined;
  }

  /** What may start inside the innermost item. */
  get context(): Context {
    const { top, frames, grammar } = this;
    if (!top) return grammar.context(topLevel);
    if (top.context) return top.context;
    const owner = frames.findLast(({ borrowsList }) => !borrowsList);
    top.context = grammar.context(top.contains, top.isDelimiter || !top.opener ? undefined : owner?.rule);
    return top.context;
  }

  /** The group of the innermost item whose colour covers a place. */
  groupAt(at: number): string {
    for (let index = this.frames.length - 1; index >= 0; index--) {
      const frame = this.frames[index] as Frame;
      if (frame.colorStart <= at && at < frame.colorEnd) return frame.group;
    }
    return '';
  }

  /** Whether a pattern has opened an item at a place that nothing has opened after. */
  hasOpened(opener: Matcher, at: number): boolean {
    for (let index = this.frames.length - 1; index >= 0 && this.frames[index]?.start === at; index--) {
      if (this.frames[index]?.opener === opener) return true;
    }
    return false;
  }

  /** The first place after `at` where the group that shows can change with no item opening or closing. */
  nextColorChange(at: number): number {
    let next = unknown;
    for (let index = this.frames.length - 1; index >= 0; index--) {
      const { colorStart, colorEnd } = this.frames[index] as Frame;
      if (at >= colorEnd) continue;
      if (colorStart <= at) return Math.min(next, colorEnd);
      next = Math.min(next, colorStart);
    }
    return next;
  }

  #push(frame: Frame): Frame {
    if (this.frames.length >= lexerLimits.nesting) {
      throw new LineGivenUp(`Items are nested more than ${lexerLimits.nesting} deep`);
    }
    const base = this.#keependBase();
    frame.keependBase = (base < 0 ? frame.keepsEnd : frame.extends) ? this.frames.length : base;
    this.frames.push(frame);
    // Vim does not search again on a keyword, so an item that was found before it may still start inside it.
    if (frame.opener) this.changes++;
    return frame;
  }

  #pushItem(rule: Rule, opener: Matcher | undefined, start: number): Frame {
    const { options, group } = rule.item;
    const outer = this.top;
    const frame = new Frame(rule, opener, start);
    const inherited: GroupList | undefined = outer ? outer.contains : topLevel;
    const inherits = options.transparent && !options.contains && opener !== undefined;
    frame.group = options.transparent ? (outer?.group ?? '') : group;
    frame.contains = inherits ? inherited : options.contains;
    frame.borrowsList = inherits && outer !== undefined;
    frame.keepsEnd = options.keepend;
    frame.extends = options.extend;
    frame.hasNext = options.nextgroup !== undefined;
    return this.#push(frame);
  }

  /** Opens a keyword. */
  openKeyword(rule: Rule, start: number, end: number): void {
    const frame = this.#pushItem(rule, undefined, start);
    frame.ends = true;
    frame.end = frame.colorEnd = end;
    this.#applyKeepend();
  }

  /** Opens a match or region. */
  open({ opener, start, colorStart, openerEnd, bodyStart, ending, external }: Candidate): void {
    const { line } = this;
    const frame = this.#pushItem(opener.rule, opener, start);
    frame.colorStart = colorStart;
    frame.external = external;
    if (ending) this.#setEnding(frame, ending);
    else {
      // Where the start ends on a later line, Vim looks for the end from that column of this one.
      const lineStart = openerEnd > line.end ? line.text.lastIndexOf('\n', openerEnd - 1) + 1 : line.start;
      const { borrowsList } = frame;
      this.#findEnd(frame, line.start + openerEnd - lineStart);
      frame.borrowsList = borrowsList;
    }
    if (opener.matchGroup) {
      const delimiter = this.#push(new Frame(opener.rule, opener, start));
      delimiter.group = opener.matchGroup;
      delimiter.isDelimiter = delimiter.ends = true;
      delimiter.colorStart = colorStart;
      delimiter.end = delimiter.colorEnd = bodyStart;
    }
    this.#applyKeepend();
  }

  #setEnding(frame: Frame, { end, colorEnd, closer, closerEnd }: Ending): void {
    frame.ends = true;
    frame.end = end;
    frame.colorEnd = colorEnd;
    frame.closer = closer;
    frame.closerEnd = closerEnd;
    frame.takesLineEnd = closer?.takesLineEnd ?? false;
  }

  #findEnd(frame: Frame, from: number): void {
    const { item } = frame.rule;
    if (item.kind !== 'region') return;
    const ending = this.line.findEnding(frame.rule, from, frame.external);
    if (ending) {
      this.#setEnding(frame, ending);
      // Once Vim has found a transparent region's end again, `containedin` goes by the region itself.
      if (frame.borrowsList) frame.context = undefined;
      frame.borrowsList = false;
    } else {
      frame.ends = item.options.oneline;
      frame.end = frame.colorEnd = frame.ends ? this.line.end : unknown;
    }
  }

  #keependBase(): number {
    return this.top?.keependBase ?? -1;
  }

  #applyKeepend(): void {
    const { frames } = this;
    let end = unknown;
    let colorEnd = unknown;
    for (let index = this.#keependBase(); index >= 0 && index < frames.length; index++) {
      const frame = frames[index] as Frame;
      if (end !== unknown) {
        frame.end = Math.min(frame.end, end);
        frame.colorEnd = Math.min(frame.colorEnd, colorEnd);
        frame.closerEnd = Math.min(frame.closerEnd, end);
        frame.ends = true;
      }
      if (frame.ends && frame.keepsEnd) {
        end = frame.end;
        colorEnd = frame.colorEnd;
      }
    }
  }

  /** Looks again for the ends that bear on the innermost item: at a new line, or after an `extend` item. */
  #renewEnds(at: number, isNewLine: boolean): void {
    const { frames, line } = this;
    const base = this.#keependBase();
    let isKept = false;
    for (let index = base < 0 ? frames.length - 1 : base; index < frames.length; index++) {
      const frame = frames[index] as Frame;
      isKept ||= frame.keepsEnd && !isNewLine;
      if (!(frame.keepsEnd || isKept || (isNewLine && index === frames.length - 1))) continue;
      frame.colorStart = line.start;
      const isKnown = isNewLine && frame.end !== unknown && frame.end >= line.start;
      if (!isKnown) this.#findEnd(frame, at);
      // A match has no end to look for again, so in Vim it ends with the item that has extended it.
      if (!isNewLine && frame.keepsEnd && frame.rule.item.kind === 'match') frame.end = frame.colorEnd = at;
    }
    this.#applyKeepend();
  }

  /** Carries the open items over to the present line. */
  startLine(): void {
    const { frames, line } = this;
    if (!frames.length) return;
    for (const frame of frames) {
      if (frame.rule.item.kind !== 'match' || (frame.end >= line.start && !frame.isCarried)) continue;
      frame.isCarried = frame.ends = true;
      frame.end = frame.colorEnd = unknown;
    }
    this.#renewEnds(line.start, true);
    this.close(line.start);
  }

  /** Closes the items that end at or before a place. */
  close(at: number): void {
    const atLineEnd = at === this.line.end;
    for (let frame = this.top; frame?.ends && (frame.end <= at || frame.end === unknown); frame = this.top) {
      this.changes++;
      if (frame.closerEnd > at) {
        frame.group = frame.closer?.matchGroup ?? '';
        frame.end = frame.colorEnd = frame.closerEnd;
        frame.closerEnd = -1;
        frame.isDelimiter = true;
        frame.contains = frame.context = this.previous = undefined;
        return;
      }
      const { skipnl, skipempty } = frame.rule.item.options;
      this.previous = frame.hasNext && (skipnl || skipempty || !atLineEnd) ? frame.rule : undefined;
      this.frames.pop();
      const outer = this.top;
      if (!outer) return;
      if (frame.extends && this.#keependBase() >= 0) this.#renewEnds(at, false);
      if (outer.rule.item.kind !== 'region' || outer.isDelimiter || outer.keepsEnd) continue;
      // The item may have covered what looked like the region's end.
      this.#findEnd(outer, at);
      this.#applyKeepend();
      if (frame.takesLineEnd && atLineEnd && this.#keependBase() < 0) return;
    }
  }
}
