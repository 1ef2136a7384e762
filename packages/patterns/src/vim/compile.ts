import { PatternError } from '../matcher/error.ts';
import { positionTest } from './positions.ts';
import { Translator } from './translate.ts';
import type { MatchContext, PatternMatch, PatternOptions, VimPattern } from './types.ts';

function hasCapital(pattern: string): boolean {
  return /\p{Lu}/u.test(pattern.replace(/\\[_%]?./g, ''));
}

/** Replaces group names by numbers, which match faster, and returns the names in order. */
function numberGroups(named: string): { source: string; names: string[] } {
  const names = [''];
  const source = named
    .replace(/\(\?<(\w+)>/g, (_, name: string) => {
      names.push(name);
      return '(';
    })
    .replace(/\\k<(\w+)>/g, (_, name: string) => (names.includes(name) ? `(?:\\${names.indexOf(name)})` : ''));
  return { source, names };
}

function toMatch(found: RegExpExecArray, names: readonly string[]): PatternMatch {
  const start = found.index;
  const end = start + found[0].length;
  const captures = { g: [''], z: [''] };
  let [from, to] = [start, end];
  for (let index = 1; index < names.length; index++) {
    const name = names[index] as string;
    const role = name[0];
    if (role === 'g' || role === 'z') captures[role][Number(name[1])] = found[index] ?? '';
    else if (role === 's') from = found.indices?.[index]?.[0] ?? from;
    else if (role === 'e') to = found.indices?.[index]?.[0] ?? to;
  }
  to = Math.max(from, to);
  captures.g[0] = found.input.slice(from, to);
  return { from, to, start, end, groups: captures.g, external: captures.z };
}

/** Compiles a Vim pattern to a JavaScript one. Throws a `PatternError` if Vim would refuse it. */
export function compilePattern(pattern: string, options: PatternOptions = {}): VimPattern {
  const translator = new Translator(pattern, options, false);
  const plain = translator.translate();
  const ignoreCase = translator.ignoreCase ?? (options.ignoreCase && !(options.smartCase && hasCapital(pattern)));
  const spellsCases = ignoreCase && translator.hasCasedClass;
  const { source, names } = numberGroups(spellsCases ? new Translator(pattern, options, true).translate() : plain);
  const flags = `u${ignoreCase && !spellsCases ? 'i' : ''}${names.some((name) => /^[se]/.test(name)) ? 'd' : ''}`;
  const isPositional = source.includes('⟨');

  const matcher = (mode: 'g' | 'y'): VimPattern['exec'] => {
    let regexp: RegExp | undefined;
    let compiled = '';
    return (text: string, from = 0, context: MatchContext = {}) => {
      const placed = isPositional ? source.replace(/⟨(.*?)⟩/g, (_, atom) => positionTest(atom, text, context)) : source;
      let found: RegExpExecArray | null;
      try {
        if (!regexp || placed !== compiled) [regexp, compiled] = [new RegExp(placed, flags + mode), placed];
        regexp.lastIndex = from;
        found = regexp.exec(text);
        // V8 tries a pattern that can match nothing between the halves of a surrogate pair too.
        while (found && (text.codePointAt(found.index - 1) ?? 0) > 0xffff) {
          regexp.lastIndex = found.index + 1;
          found = mode === 'g' ? regexp.exec(text) : null;
        }
      } catch (cause) {
        throw new PatternError('E363: Pattern is too large or uses too much memory', { cause });
      }
      return found && toMatch(found, names);
    };
  };
  const { multiline, usesExternal } = translator;
  return { multiline, usesExternal, exec: matcher('g'), matchAt: matcher('y') };
}
