import { BoundedPattern, type CharacterSet, characterSet, keywordRanges, PatternError } from '@markeys/patterns';
import type { GroupList, Item, ItemPattern } from '../rules/items.ts';
import type { Rules } from '../rules/rules.ts';

/** An item's pattern, compiled. */
export interface Matcher extends ItemPattern {
  readonly id: number;
  readonly rule: Rule;
  readonly pattern: BoundedPattern;
  /** Whether a match at a line's end keeps the item around it from ending there. */
  readonly takesLineEnd: boolean;
}

/** An item, compiled. Its lists of patterns have the one that wins a tie first. */
export interface Rule {
  readonly item: Item;
  readonly starts: Matcher[];
  readonly ends: Matcher[];
  skip?: Matcher;
}

/** What may start at some place. */
export interface Context {
  readonly starts: readonly Matcher[];
  readonly keywords: ReadonlySet<Rule>;
}

/** The list that holds every item that is not `contained`, whatever file it is from. */
export const topLevel: GroupList = ['*'];
const nothing: GroupList = [];
const mostExternalPatterns = 500;

/** Rules, made ready for lexing. */
export class Grammar {
  /** The rules of each word, the latest first. Words that ignore case are in lower case, in the second table. */
  readonly keywords = [new Map<string, Rule[]>(), new Map<string, Rule[]>()] as const;
  readonly keywordCharacters: CharacterSet;
  readonly matchers: Matcher[] = [];
  readonly rules: Rule[] = [];
  /** The highest line number that a pattern tests for. */
  readonly lastLine: number;
  readonly hasContainedin: boolean;
  /** The items that were left out, and why. */
  readonly warnings: string[] = [];
  readonly #contexts = new Map<GroupList, Map<Rule | undefined, Context>>();
  readonly #tests = new Map<GroupList, (item: Item) => boolean>();
  readonly #externalPatterns = new Map<string, BoundedPattern>();

  constructor(
    readonly source: Rules,
    private readonly iskeyword: string,
  ) {
    this.keywordCharacters = characterSet(`[${keywordRanges(iskeyword)}]`);
    for (const item of source.items) {
      try {
        this.#add(item);
      } catch (failure) {
        if (!(failure instanceof PatternError)) throw failure;
        this.warnings.push(`${item.place}${failure.message}`);
      }
    }
    this.rules.reverse();
    this.hasContainedin = source.items.some(({ options }) => options.containedin);
    this.lastLine = this.matchers.reduce((last, { pattern }) => Math.max(last, pattern.lastLine), 1);
  }

  #add(item: Item): void {
    const rule: Rule = { item, starts: [], ends: [] };
    const compile = (written: ItemPattern): Matcher => {
      const pattern = new BoundedPattern(written.source, { ignoreCase: item.ignoreCase, iskeyword: this.iskeyword });
      const takesLineEnd = pattern.hasLineEnd && !written.excludesLineEnd;
      const matcher = { id: this.matchers.length, rule, pattern, takesLineEnd, ...written };
      this.matchers.push(matcher);
      return matcher;
    };
    rule.starts.push(...item.starts.map(compile));
    rule.ends.push(...item.ends.map(compile).reverse());
    rule.skip = item.skip && compile(item.skip);
    const table = this.keywords[item.ignoreCase ? 1 : 0];
    for (const written of item.words) {
      const word = item.ignoreCase ? written.toLowerCase() : written;
      table.set(word, [rule, ...(table.get(word) ?? [])]);
    }
    this.rules.push(rule);
  }

  /** A matcher's pattern, with what `\z(` captured at the start of its region. */
  patternOf({ id, pattern, source, rule }: Matcher, external: readonly string[]): BoundedPattern {
    if (!pattern.usesExternal) return pattern;
    if (this.#externalPatterns.size > mostExternalPatterns) this.#externalPatterns.clear();
    const key = `${id}${external.join('\0')}`;
    const options = { ignoreCase: rule.item.ignoreCase, iskeyword: this.iskeyword, external };
    const made = this.#externalPatterns.get(key) ?? new BoundedPattern(source, options);
    this.#externalPatterns.set(key, made);
    return made;
  }

  /** The items of a list, and those whose `containedin` names `container`. */
  context(list: GroupList = nothing, container?: Rule): Context {
    let byContainer = this.#contexts.get(list);
    if (!byContainer) {
      byContainer = new Map();
      this.#contexts.set(list, byContainer);
    }
    let context = byContainer.get(container);
    if (!context) {
      const isListed = this.#test(list);
      const isInvited = ({ options }: Item): boolean =>
        Boolean(container && options.containedin && this.#test(options.containedin)(container.item));
      const rules = this.rules.filter(({ item }) => isListed(item) || isInvited(item));
      const keywords = new Set(rules.filter(({ item }) => item.kind === 'keyword'));
      context = { starts: rules.flatMap(({ starts }) => starts), keywords };
      byContainer.set(container, context);
    }
    return context;
  }

  /** A function that tells whether a list has an item. `seen` keeps clusters that hold each other from looping. */
  #test(list: GroupList, seen?: Set<string>): (item: Item) => boolean {
    if (list === topLevel) return ({ options }) => !options.contained;
    const known = !seen && this.#tests.get(list);
    if (known) return known;
    const names = new Set<string>();
    const inner: ((item: Item) => boolean)[] = [];
    const visited = seen ?? new Set();
    const pending = [...list];
    const wildcardOf = ([first = '']: GroupList): string[] | null => /^(ALL|TOP|CON):(\d+)$/.exec(first);
    for (const name of pending) {
      const members = this.source.clusters.get(name);
      if (!members) names.add(name);
      else if (visited.size === visited.add(name).size) continue;
      else if (wildcardOf(members)) inner.push(this.#test(members, visited));
      else pending.push(...members);
    }
    const isNamed = (item: Item): boolean => names.has(item.group) || inner.some((has) => has(item));
    const [, kind, inclusion] = wildcardOf(list) ?? [];
    const isOfKind = (item: Item): boolean =>
      item.inclusion === Number(inclusion) && (kind === 'ALL' || item.options.contained === (kind === 'CON'));
    const test = kind ? (item: Item) => isOfKind(item) && !isNamed(item) : isNamed;
    if (!seen) this.#tests.set(list, test);
    return test;
  }
}
