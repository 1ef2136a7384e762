/** The names after `contains=` and the like, in lower case: groups, `@clusters`, and first perhaps `ALL:0`. */
export type GroupList = readonly string[];

/** As in Vim, a longer word is never a keyword. */
export const longestKeyword = 80;

/** A pattern offset such as `he=e-1`: counted from the match's end, or else its start. */
export interface Offset {
  readonly fromEnd: boolean;
  readonly count: number;
}

/** A pattern of a `match` or `region`, as it is written. */
export interface ItemPattern {
  readonly source: string;
  readonly offsets: Readonly<Partial<Record<'ms' | 'me' | 'hs' | 'he' | 'rs' | 're', Offset>>>;
  /** How many characters before the present one a match may begin: `lc`. */
  readonly context: number;
  readonly matchGroup: string | undefined;
  readonly excludesLineEnd: boolean;
}

/** The options that change what is highlighted, and have no value. */
export const flagNames = [
  'contained',
  'oneline',
  'keepend',
  'extend',
  'excludenl',
  'transparent',
  'skipnl',
  'skipwhite',
  'skipempty',
] as const;

/** The options of an item. */
export interface ItemOptions extends Record<(typeof flagNames)[number], boolean> {
  contains: GroupList | undefined;
  containedin: GroupList | undefined;
  nextgroup: GroupList | undefined;
}

/** What one `:syntax keyword`, `match` or `region` says. */
export interface WrittenItem {
  readonly kind: 'keyword' | 'match' | 'region';
  readonly group: string;
  readonly options: ItemOptions;
  readonly words: string[];
  /** A match has its one pattern here. */
  readonly starts: ItemPattern[];
  readonly ends: ItemPattern[];
  skip?: ItemPattern;
}

/** An item, with what was in force where it was written. Its group names are in lower case. */
export interface Item extends WrittenItem {
  readonly ignoreCase: boolean;
  /** Which `:syntax include` it came through, or 0. */
  readonly inclusion: number;
  /** `file:line: `, for warnings. */
  readonly place: string;
}
