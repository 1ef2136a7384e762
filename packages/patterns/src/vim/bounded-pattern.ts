import type { Machine } from '../matcher/machine.ts';
import { lineNeeds } from '../matcher/needs.ts';
import { compileProgram, type Program } from '../matcher/program.ts';
import { readTree } from '../matcher/tree.ts';
import { Translator } from './translate.ts';
import type { PatternMatch, PatternOptions } from './types.ts';

const noCaptures: readonly string[] = [];

/** A Vim pattern whose searches can be stopped, for patterns that run without a person waiting on each. */
export class BoundedPattern {
  /** Whether it has `\z1` to `\z9`, and so has to be made again for each `external`. */
  readonly usesExternal: boolean;
  /** Whether it has a `$`. */
  readonly hasLineEnd: boolean;
  /** The highest line number that it tests for, as `\%23l` does. */
  readonly lastLine: number;
  readonly #source: string;
  readonly #ignoreCase: boolean;
  readonly #isSingleLine: boolean;
  #needs: Int32Array | undefined;
  #program: Program | undefined;

  /** Throws a `PatternError` if Vim would refuse the pattern. Compiling waits for the first search. */
  constructor(pattern: string, options: PatternOptions = {}) {
    const translator = new Translator(pattern, options, Boolean(options.ignoreCase));
    const source = translator.translate();
    this.#ignoreCase = translator.ignoreCase ?? Boolean(options.ignoreCase);
    const hasSwitched = this.#ignoreCase !== Boolean(options.ignoreCase);
    this.#source = hasSwitched ? new Translator(pattern, options, this.#ignoreCase).translate() : source;
    this.#isSingleLine = Boolean(options.singleLine);
    this.usesExternal = translator.usesExternal;
    this.hasLineEnd = /(?<!\\k<t\d+>)\(\?!\[\^\\n\]\)/.test(source);
    this.lastLine = Math.max(0, ...(source.match(/\d+(?=l⟩)/g) ?? []).map(Number));
  }

  /**
   * The first match that begins from `from` to `last`, which are on one line unless the pattern is `singleLine`. Only
   * such a pattern reports its `groups`.
   */
  search(machine: Machine, from: number, last: number): PatternMatch | null {
    this.#needs ??= lineNeeds(readTree(this.#source));
    if (machine.lacks(this.#needs, last)) return null;
    this.#program ??= compileProgram(readTree(this.#source), this.#ignoreCase);
    const program = this.#isSingleLine ? { ...this.#program, startsLine: false } : this.#program;
    const start = machine.search(program, from, last);
    if (start < 0) return null;
    const { slots, text, end } = machine;
    if (!program.groups.size && !this.#isSingleLine) {
      return { from: start, to: end, start, end, groups: noCaptures, external: noCaptures };
    }
    const groups = this.#isSingleLine ? [''] : undefined;
    let external: string[] | undefined;
    let zs = -1;
    let ze = -1;
    for (const [name, slot] of program.groups) {
      const at = slots[slot] as number;
      if (name[0] === 's') zs = Math.max(zs, at);
      else if (name[0] === 'e') ze = Math.max(ze, at);
      else {
        if (name[0] === 'z') external ??= [''];
        const captures = name[0] === 'z' ? external : name[0] === 'g' ? groups : undefined;
        if (captures) captures[Number(name[1])] = at < 0 ? '' : text.slice(at, slots[slot + 1]);
      }
    }
    const matchFrom = zs < 0 ? start : zs;
    const to = Math.max(matchFrom, ze < 0 ? end : ze);
    if (groups) groups[0] = text.slice(matchFrom, to);
    return { from: matchFrom, to, start, end, groups: groups ?? noCaptures, external: external ?? noCaptures };
  }
}
