import type { Script } from '@markeys/vimscript';
import { type Key, parseKeys } from './notation.ts';

/** What a `:map` command said, which its mappings in several modes share. */
export interface MapCommand {
  /** Its `<buffer>`, `<expr>`, `<nowait>`, `<script>` and `<silent>`, without the brackets. */
  readonly flags: readonly string[];
  /** The meaning as it was written. */
  readonly text: string;
  readonly script: Script;
  readonly line: number;
}

/** A mapping or abbreviation in one mode: `n`, `x` (visual), `s` (select), `o`, `i`, `c`, `l` or `t`. */
export interface Mapping {
  readonly mode: string;
  readonly from: readonly Key[];
  readonly to: readonly Key[];
  readonly remap: boolean;
  readonly command?: MapCommand;
  /** For a default mapping, its keys as written, with `<Leader>` in them. */
  readonly written?: string;
  /** It only takes the keys' own meaning away. */
  readonly unbinds?: boolean;
  /** How long its keys may take, in milliseconds, in place of `timeoutlen`. */
  readonly timeout?: number;
}

/** The mappings that an editor starts with: modes, keys and meaning. */
export type DefaultMappings = readonly (readonly [string, string, string])[];

const startsWith = (keys: readonly Key[], prefix: readonly Key[]): boolean =>
  prefix.every((key, index) => keys[index] === key);

/** Whether two sequences are the same. */
export const isSame = (a: readonly Key[], b: readonly Key[]): boolean => a.length === b.length && startsWith(a, b);

/** Whether the command that made a mapping had a flag. */
export const hasFlag = ({ command }: Mapping, flag: string): boolean => !!command?.flags.includes(flag);

/** One editor's mappings, or its abbreviations. */
export class Mappings {
  /** The editor's own. */
  all: readonly Mapping[];
  readonly initial: readonly Mapping[];
  #leader = '\\';
  #layered: [own: unknown, shared: unknown, readonly Mapping[]] | undefined;
  /** For each key that starts a mapping, the modes in which it does. */
  readonly #starts = new Map<Key | undefined, string>();

  /** The mappings of the whole page come between the defaults and a person's own. */
  constructor(
    readonly defaults: DefaultMappings = [],
    private readonly page: { readonly mappings: readonly Mapping[] } = { mappings: [] },
  ) {
    this.initial = defaults.flatMap(([modes, written, to]) =>
      [...modes].map((mode) => ({ mode, written, from: parseKeys(written), to: parseKeys(to), remap: false })),
    );
    this.all = [...this.initial];
  }

  /** All that apply. Of two for the same keys, the later wins. */
  get active(): readonly Mapping[] {
    const { all, page } = this;
    if (this.#layered?.[0] !== all || this.#layered[1] !== page.mappings) {
      const own = all.filter(({ written }) => !written);
      this.#layered = [
        all,
        page.mappings,
        [
          ...all.filter(({ written }) => written),
          ...page.mappings,
          ...own.sort((a, b) => Number(hasFlag(a, 'buffer')) - Number(hasFlag(b, 'buffer'))),
        ],
      ];
      this.#starts.clear();
      for (const { mode, from } of this.#layered[2])
        this.#starts.set(from[0], (this.#starts.get(from[0]) ?? '') + mode);
    }
    return this.#layered[2];
  }

  /** Whether a mapping starts with a key. */
  hasStart(mode: string, key: Key): boolean {
    return this.active.length > 0 && !!this.#starts.get(key)?.includes(mode);
  }

  /** The mappings that do. */
  startingWith(mode: string, key: Key): Mapping[] {
    return this.hasStart(mode, key) ? this.active.filter((each) => each.from[0] === key && each.mode === mode) : [];
  }

  add(mapping: Mapping): void {
    this.remove(mapping.mode, hasFlag(mapping, 'buffer'), ({ from }) => isSame(from, mapping.from));
    this.all = [...this.all, mapping];
  }

  /** Removes the mappings of some modes, those with `<buffer>` or those without. Returns false if there was none. */
  remove(modes: string, isLocal: boolean, isDoomed: (mapping: Mapping) => boolean = () => true): boolean {
    const { length } = this.all;
    this.all = this.all.filter(
      (each) => !(modes.includes(each.mode) && hasFlag(each, 'buffer') === isLocal && isDoomed(each)),
    );
    return this.all.length < length;
  }

  /** Moves the default mappings to a new leader. */
  setLeader(leader: string): void {
    if (leader === this.#leader) return;
    this.#leader = leader;
    this.all = this.all.map((each) => (each.written ? { ...each, from: parseKeys(each.written, leader) } : each));
  }

  /** The mappings that go on beyond these keys. */
  longerThan(mode: string, keys: readonly Key[]): Mapping[] {
    return this.active.filter(
      (each) => each.mode === mode && each.from.length > keys.length && startsWith(each.from, keys),
    );
  }

  /** The longest mapping that these keys start with. A person's own wins over a default. */
  longest(mode: string, keys: readonly Key[]): Mapping | undefined {
    let best: Mapping | undefined;
    for (const each of this.active) {
      if (each.mode === mode && startsWith(keys, each.from) && each.from.length >= (best?.from.length ?? 0))
        best = each;
    }
    return best;
  }
}
