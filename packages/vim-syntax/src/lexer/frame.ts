import type { GroupList } from '../rules/items.ts';
import type { Context, Matcher, Rule } from './grammar.ts';
import { unknown } from './line.ts';

const noCaptures: readonly string[] = [];

/** An item that has started and not yet ended; or the start or end of a region, where that has a `matchgroup`. */
export class Frame {
  /** The group that shows: for a transparent item, that of the one around it. */
  group = '';
  colorStart = 0;
  colorEnd = unknown;
  /** Whether `end` holds. If it does and is `unknown`, the item only waits for those inside it. */
  ends = false;
  end = unknown;
  /** The end pattern that matched, and how far its `matchgroup` reaches, or -1 if it has none. */
  closer: Matcher | undefined = undefined;
  closerEnd = -1;
  /** Whether this is the start or end of a region under its `matchgroup`, which holds nothing. */
  isDelimiter = false;
  /** Whether it is a match that an item inside it has carried past its own line. */
  isCarried = false;
  keepsEnd = false;
  extends = false;
  /** The index of the first frame whose `keepend` can reach this one, or -1. None before an `extend` can. */
  keependBase = -1;
  takesLineEnd = false;
  hasNext = false;
  /** Whether `contains` is that of the item around it. */
  borrowsList = false;
  contains: GroupList | undefined = undefined;
  context: Context | undefined = undefined;
  external = noCaptures;

  /** `opener` is the pattern that matched at `start`; a keyword has none. */
  constructor(
    readonly rule: Rule,
    readonly opener: Matcher | undefined,
    public start: number,
  ) {}

  /** A copy for a text in which everything lies `distance` further on. Places before `floor` become one. */
  moved(distance: number, floor: number): Frame {
    const copy = Object.assign(new Frame(this.rule, this.opener, 0), this);
    for (const key of ['start', 'colorStart', 'colorEnd', 'end', 'closerEnd'] as const) {
      if (this[key] !== unknown) copy[key] = this[key] < floor ? -1 : this[key] + distance;
    }
    return copy;
  }

  /** Whether lexing would go on in the same way from another frame. */
  equals(other: Frame): boolean {
    const keys = Object.keys(this) as (keyof Frame)[];
    const differs = (key: keyof Frame): boolean => key !== 'context' && key !== 'external' && this[key] !== other[key];
    return !keys.some(differs) && this.external.join('\0') === other.external.join('\0');
  }
}
