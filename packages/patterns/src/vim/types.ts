/** How a pattern is read. */
export interface PatternOptions {
  /** Vim's `ignorecase`. `\c` and `\C` in the pattern win over it. */
  readonly ignoreCase?: boolean;
  /** Vim's `smartcase`: a capital letter in the pattern turns `ignoreCase` off. */
  readonly smartCase?: boolean;
  /** Vim's `magic`, on by default. */
  readonly magic?: boolean;
  /** Vim's `iskeyword`, for `\k`, `\<` and `\>`. */
  readonly iskeyword?: string;
  /** What `~` matches. Without it, `~` is an error, as in Vim. */
  readonly lastReplacement?: string;
  /** What `\z1` to `\z9` match, at indexes 1 to 9: the `external` of the match that started a syntax region. */
  readonly external?: readonly string[];
  /** Match as `=~` does: a line break is an ordinary character, and `^` and `$` match only at the text's ends. */
  readonly singleLine?: boolean;
  /** Keep combining marks with their base and end words where the script changes. Exact beyond Latin, but slower. */
  readonly unicode?: boolean;
}

/** Where the searched text lies in its file, for `\%^`, `\%$`, `\%23l`, `\%#` and `\%V`. */
export interface MatchContext {
  /** The number of the text's first line; 1 by default. */
  readonly firstLine?: number;
  /** Whether the text runs to the end of the file; true by default. */
  readonly endsFile?: boolean;
  /** The cursor, as an offset into the text. */
  readonly cursor?: number;
  /** A mark, as an offset into the text. */
  readonly mark?: (name: string) => number | undefined;
  /** The visual area, as offsets into the text. */
  readonly visual?: { readonly from: number; readonly to: number };
}

/** A match, in UTF-16 offsets into the searched text. */
export interface PatternMatch {
  /** Where the match starts and ends, after `\zs` and `\ze`. */
  readonly from: number;
  readonly to: number;
  /** Where the pattern as a whole began and stopped matching, whatever `\zs` and `\ze` say. */
  readonly start: number;
  readonly end: number;
  /** The match, then `\1` and the rest. A group that took no part is empty. */
  readonly groups: readonly string[];
  /** What each `\z(…\)` matched, at indexes 1 to 9. */
  readonly external: readonly string[];
}

/** A compiled pattern. Text before an offset stays visible to `^`, `\<` and `\@<=`. */
export interface VimPattern {
  /** Whether it can match or look across a line break, so that one line of text is not enough. */
  readonly multiline: boolean;
  /** Whether it uses `\z1` to `\z9`, and so has to be compiled for each `external`. */
  readonly usesExternal: boolean;
  /** Whether it has an atom such as `\%V`, for which `exec` needs a context. */
  readonly isPositional: boolean;
  /** The first match that begins at or after `from`. */
  exec(text: string, from?: number, context?: MatchContext): PatternMatch | null;
}
