import { PatternError } from '../matcher/error.ts';
import { type Found, Search } from '../matcher/search.ts';
import { positionTest } from './positions.ts';
import { Translator } from './translate.ts';
import type { MatchContext, PatternMatch, PatternOptions, VimPattern } from './types.ts';

function hasCapital(pattern: string): boolean {
  return /\p{Lu}/u.test(pattern.replace(/\\[_%]?./g, ''));
}

function toMatch(text: string, { from: start, to: end, texts, starts }: Found, names: readonly string[]): PatternMatch {
  const captures = { g: [''], z: [''] };
  let from = start;
  let to = end;
  for (let index = 1; index < names.length; index++) {
    const name = names[index] as string;
    const role = name[0];
    if (role === 'g' || role === 'z') captures[role][Number(name[1])] = texts[index] ?? '';
    else if (role === 's') from = starts?.[index] ?? from;
    else if (role === 'e') to = starts?.[index] ?? to;
  }
  to = Math.max(from, to);
  captures.g[0] = starts ? text.slice(from, to) : (texts[0] as string);
  return { from, to, start, end, groups: captures.g, external: captures.z };
}

function compile(pattern: string, options: PatternOptions): VimPattern {
  const translator = new Translator(pattern, options, false);
  const plain = translator.translate();
  const ignoreCase = translator.ignoreCase ?? (options.ignoreCase && !(options.smartCase && hasCapital(pattern)));
  const spellsCases = ignoreCase && translator.hasCasedClass;
  const source = spellsCases ? new Translator(pattern, options, true).translate() : plain;
  const isPositional = source.includes('⟨');
  let search: Search | undefined;
  let compiled = '';
  const exec = (text: string, from = 0, context: MatchContext = {}): PatternMatch | null => {
    const placed = isPositional ? source.replace(/⟨(.*?)⟩/g, (_, atom) => positionTest(atom, text, context)) : source;
    if (!search || placed !== compiled) {
      try {
        [search, compiled] = [new Search(placed, !!ignoreCase && !spellsCases, /\(\?<[se]\d/.test(placed)), placed];
      } catch (cause) {
        throw new PatternError('E363: Pattern is too large or uses too much memory', { cause });
      }
    }
    const found = search.find(text, from);
    return found && toMatch(text, found, search.names);
  };
  const { multiline, usesExternal } = translator;
  return { multiline, usesExternal, isPositional, exec };
}

/** The latest patterns, since `:global` asks for the same ones in each line. */
const recent = new Map<string, VimPattern>();
const mostRecent = 50;

/** Compiles a Vim pattern. Throws a `PatternError` if Vim would refuse it; a search does so if it is too slow. */
export function compilePattern(pattern: string, options: PatternOptions = {}): VimPattern {
  const key = JSON.stringify(options) + pattern;
  if (recent.size > mostRecent) recent.clear();
  const compiled = recent.get(key) ?? compile(pattern, options);
  recent.set(key, compiled);
  return compiled;
}
