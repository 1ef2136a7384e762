import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compilePattern, expandReplacement, expandTilde, PatternError, patternEnd } from '../src/index.ts';
import { askVim } from './real-vim.ts';

const texts = [
  'The foo_bar (x1, y22) = a+b*c; foofoo end.',
  '  \t[a-z] ^start $5 \\path/to.file {1,2} a|b ~ <tag> 0x1F 100% @me & aaa',
  'first line\n\n  second LINE\nfunc fun function\nabab',
  'Naïve café e\u0301cole Ünï 日本語のtext 😀 — straße!',
];

const patterns =
  String.raw`foo  o\+  o*  fo\=  fo\?  o\{2}  o\{,1}  o\{1,}  o\{-1,}  a\{2,1}  a\{-}a  a\{}  a\{1,2\}  f.\{-}o  .  .*  ^  $  ^.  .$  a^  $5  ^*  *c  \(*c\)
  \<.  .\>  \<foo  \<\w\+\>  \<\k\+\>  \K\k*  \i\+  \I\i  \f\+  \p\+  \s\+  \S\+  \d\+  \D\+  \x\+  \X  \o\+  \O  \w\+  \W  \h\w*  \H  \a\+  \A  \l\+  \L  \u  \U\+  \t
  \cthe  LINE\c  \Cline  \c\u\l  \c[A-C]\l  \c[[:upper:]]  \cÜ  \c\(F\)oo\1  \v(foo)+  \v<\w{3}>  \va|b  \v\(x  \v%(fo)@<=o  \va\+b  \v[a-c]{2,}  \v^\s+  \v.$  \v\=  \v(a|o)@!\l
  \M.  \M\.  \Mb*  \Mo\*  \M^T  \M[a-z]  \M\[a-c]  \V.  \V$5  \V^start  \V\^T  \V.\$  \Va\.b  \V\\  \Va+\mb.  foo\zsfoo  foo\zefoo  \w\zs\w\ze\w  \(o\zs\)\+  f\zso\|e\zen
  \%(fo\)\+  \(a\)\(b\)\1\2  \(\w\)\1  \(x\)\=y\1  fu\%[nction]  \<f\%[[aeou]n]  foo\(_\)\@=  foo\(_\)\@!  \(foo\)\@<=foo  \(foo\)\@<!foo  \(a*\)\@>a  \(o\+\)\@>f  o\@1<=f  \(T.*\)\@5<=.  \(T.*\)\@5<!o
  foo\&f.  .*bar\&.*The  a\|ab\|  line\n  \n\n  \n^\s  e$\n  e\_s\+s  t\_.\{-}d  \_^\s  e\_$  e\_[a-z]\+f  [^a-z]\+x  e[\n]  t\_W  \_[^a-z]\+s  \%^.  .\%$  \%2l  \%>3l.  \%<2lf  \%3c.  \%>40c.
  [abc]  [^abc ]\+  []a]  [^]a]\{3}  [a-]  [-a]  [\]]  [\\]  [\^x]  [\t]  [\d97]  [\x41-\x5a]  [\u00e9]  [\w]  [  a[  [[:alpha:]]\+  [[:digit:][:punct:]]  [[:space:]]\+x  [[:lower:]]\+  [^[:alnum:] ]  [[=e=]]  [[.a.]]  [[:keyword:]]\+
  \%d97  \%x61  \%o141  \%u00e9  \%U1F600  \.  \*  \[  \~  \/  \$  \^  {1  a+  (x  |  <t  %  @  &  \-  e  .cole  😀  [😀é]  \%#=1foo  \%\(fo\)\+  e\_\s\+s
  \(  \)  a\{  a\{x}  a**  \+  a\@  \1  \zx  \%[  \%[]  \%q  \_q  [z-a]  ~  \(\(\(\(\(\(\(\(\(\(a\)\)\)\)\)\)\)\)\)\)`.split(
    /\s{2,}/,
  );

const replacements =
  String.raw`[&]  \0\0  \2-\1  \u&  \U&  \U\1\e\2  \L\uAB&  \u\L\1XY  \l\U&  a\rb  a\tb  \&  \\  \/  \3x  \U\1\E!é  \u\3\1  \q  $1`.split(
    /\s{2,}/,
  );

/** Each match from left to right, replaced as `:%s/…/…/g` would. */
function substitute({ text, pattern, replacement }) {
  try {
    const compiled = compilePattern(pattern, { unicode: true });
    let [result, copied, from, lastEnd] = ['', 0, 0, -1];
    for (let match = compiled.exec(text); match; match = from > text.length ? null : compiled.exec(text, from)) {
      if (match.to > match.from || match.from !== lastEnd) {
        result += text.slice(copied, match.from) + expandReplacement(replacement, match.groups);
        copied = lastEnd = match.to;
      }
      from = match.to > from ? match.to : from + (/^.\p{M}*/su.exec(text.slice(from))?.[0].length ?? 1);
      // After a step over an empty match, Vim does not try the end of that line.
      if (match.to < from && match.to < text.length && text[match.to] !== '\n' && (text[from] ?? '\n') === '\n') from++;
    }
    return result + text.slice(copied);
  } catch (error) {
    if (error instanceof PatternError) return null;
    throw error;
  }
}

function expectSameAsVim(cases) {
  const answers = askVim(
    `enew!
    call setline(1, split(a:case.text, "\\n", 1))
    let @/ = a:case.pattern
    execute '%s//' .. a:case.replacement .. '/ge'
    return join(getline(1, '$'), "\\n")`,
    cases,
  );
  const differences = cases.map((each, index) => ({ ...each, ours: substitute(each), vim: answers[index] }));
  expect(differences.filter(({ ours, vim }) => ours !== vim)).toEqual([]);
}

describe('beside the installed Vim', () => {
  test('[VIM-2.1] patterns match the same text, and the same ones are refused', () => {
    const isComparable = ({ text, pattern }) =>
      // Vim gives `~` a meaning after the first substitution, and counts columns and limits in bytes.
      pattern !== '~' && !(/[^\0-~]/.test(text) && /\dc|\d<|\[\[=/.test(pattern));
    const cases = patterns.flatMap((pattern) => texts.map((text) => ({ text, pattern, replacement: '«&»' })));
    expectSameAsVim(cases.filter(isComparable));
  });

  test('[VIM-2.1] replacements give the same text', () => {
    const pattern = String.raw`\(\k\)\(\k\+\)`;
    expectSameAsVim(replacements.flatMap((replacement) => texts.map((text) => ({ text, pattern, replacement }))));
  });

  test('[VIM-2.1] generated patterns find the same first match', () => {
    const atom = fc.constantFrom(...String.raw`a b c . \w \s [ab] [^a] \d \u`.split(' '));
    const multi = fc.constantFrom('', '', '', ...String.raw`* \+ \= \{2} \{-1,} \{1,2}`.split(' '));
    const anchor = fc.constantFrom(...String.raw`\< \> \_^ \_$`.split(' '));
    const run = fc.array(fc.tuple(atom, multi), { minLength: 1, maxLength: 2 }).map((parts) => parts.flat().join(''));
    const suffix = fc.constantFrom('', ...String.raw`\@= \@! \@<= \@<! \@>`.split(' '));
    const group = fc.tuple(run, run, suffix).map(([left, right, end]) => `\\%(${left}\\|${right}\\)${end}`);
    const pattern = fc.array(fc.oneof(run, run, group, anchor), { minLength: 1, maxLength: 3 });
    const text = fc.string({ unit: fc.constantFrom(...'aabbc A1'), maxLength: 12 });
    const cases = fc.sample(fc.record({ pattern: pattern.map((parts) => parts.join('')), text }), {
      seed: 4,
      numRuns: 2000,
    });
    const answers = askVim(`return matchstrpos(a:case.text, '\\%#=1' .. a:case.pattern)[1:]`, cases);
    const results = cases.map((each, index) => {
      const match = compilePattern(each.pattern).exec(each.text);
      return { ...each, ours: `${match?.from ?? -1},${match?.to ?? -1}`, vim: String(answers[index]) };
    });
    expect(results.filter(({ ours, vim }) => ours !== vim)).toEqual([]);
  });
});

describe('for syntax files', () => {
  test('[VIM-2.2] a region hands its external groups to its end pattern', () => {
    const { external } = compilePattern(String.raw`<<\z(\S\+\)`).exec('cat <<E.F');
    const end = compilePattern(String.raw`^\z1$`, { external });
    expect([end.usesExternal, end.exec('EOF'), end.exec('E.F')?.to]).toEqual([true, null, 3]);
  });

  test('[VIM-2.2] matching from an offset still sees what is before it', () => {
    const pattern = compilePattern(String.raw`\<a\zsb\zec`);
    expect(pattern.exec('xabc abc', 1)).toMatchObject({ start: 5, from: 6, to: 7, end: 8 });
  });

  test('[VIM-2.2] iskeyword decides what a word is', () => {
    const word = (iskeyword) => compilePattern(String.raw`\<\k\+\>`, { iskeyword }).exec('a-b,x1').groups[0];
    expect([undefined, '@,-', '@,-,,,^x', '48-57'].map(word)).toEqual(['a', 'a-b', 'a-b,', '1']);
  });

  test('[VIM-2.2] the context places a line in its file', () => {
    const found = (pattern, context) => compilePattern(pattern).exec('abc', 0, context)?.groups[0];
    expect([found('\\%^.', { firstLine: 2 }), found('.\\%$', { endsFile: false })]).toEqual([undefined, undefined]);
    expect([found('\\%7l.', { firstLine: 7 }), found('\\%#.', { cursor: 2 })]).toEqual(['a', 'c']);
    expect(found('\\%V.*\\%V.', { visual: { from: 1, to: 2 } })).toBe('b');
  });

  test('[VIM-2.2] a string is one line', () => {
    expect(compilePattern('^a.b$', { singleLine: true }).exec('a\nb')?.to).toBe(3);
    expect(compilePattern('^b', { singleLine: true }).exec('a\nb')).toBeNull();
  });
});

test('[VIM-2.1] smartcase looks at letters, not at classes', () => {
  const matches = (pattern) => compilePattern(pattern, { ignoreCase: true, smartCase: true }).exec('AB') !== null;
  expect(['ab', 'Ab', 'a\\S'].map(matches)).toEqual([true, false, true]);
});

test('[VIM-2.1] a repeated group of one repeated atom does not backtrack without end', () => {
  const matches = (pattern) => ['a'.repeat(200), 'aab', 'b'].map((text) => compilePattern(pattern).exec(text)?.to);
  expect(matches('\\(a*\\)*b')).toEqual([undefined, 3, 1]);
  expect(matches('\\v(a+)+b')).toEqual([undefined, 3, undefined]);
});

test('[VIM-2.1] a tilde stands for the last replacement', () => {
  expect(compilePattern('a~', { lastReplacement: '.' }).exec('ab a.')?.from).toBe(3);
  expect(expandTilde('~\\~~', 'x')).toBe('x\\~x');
});

test('[VIM-2.1] a delimiter inside a collection or after a backslash does not end a pattern', () => {
  expect(['a/b', 'a\\/b/c', '[/]/x', '[/x', 'ab'].map((text) => patternEnd(text, 0, '/'))).toEqual([1, 4, 3, 1, 2]);
});

test('[VIM-2.3] any text is either a pattern or refused with the number of a Vim error', () => {
  const pieces = [...'\\\\\\\\()[]{}%@<>=!&|*+?^$~._-,:0129zsevVMcnudxl😀⟨⟩', '\\%(', '\\@<=', '[:alpha:]', '\\z('];
  const anyPattern = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 });
  fc.assert(
    fc.property(anyPattern, fc.boolean(), (pattern, unicode) => {
      try {
        const match = compilePattern(pattern, { unicode, ignoreCase: true }).exec('a(1) 😀 e\u0301\nz');
        if (match) expect(match.from).toBeLessThanOrEqual(match.to);
      } catch (error) {
        expect(error).toBeInstanceOf(PatternError);
        expect(error.message).toMatch(/^E(?!363)\d+: /);
      }
    }),
    { seed: 8, numRuns: Number(process.env.MARKEYS_FUZZ_RUNS ?? 5000) },
  );
  expect(() => compilePattern('\\%('.repeat(10_000))).toThrow('nested groups');
});
