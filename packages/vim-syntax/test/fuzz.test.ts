// Random scripts for the Vim script parser and the commands on top of it. MARKEYS_FUZZ multiplies the runs.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRuntime } from '../../../conformance/syntax.mjs';
import { builtInFunctions } from '../../vimscript/src/built-ins/index.ts';
import { argumentOfCall } from '../src/editor/call-form.ts';
import { loadVimSyntax } from '../src/index.ts';

const runs = (count) => ({ seed: 8, numRuns: count * Number(process.env.MARKEYS_FUZZ ?? 1) });
const oneOf = (words) => fc.constantFrom(...words.split(/\s+/));
const text = 'a (b) "c" 1\n\n  😀 é\\\n';

const token =
  oneOf(String.raw`if elseif else endif for in endfor endwhile try catch finally endtry throw function endfunction
  return let unlet call execute echo set source runtime command Cmd finish break silent! redir vim9script def syntax keyword
  match region cluster include clear case iskeyword list hi link default guifg= ctermfg= start= end= skip= contains=
  nextgroup= matchgroup= contained ALLBUT x l d F s:x g: a:1 &isk $X @a 0 1 -1 99999999999 1.5 0x 'a' "b" ' " $' ( ) [ ] { } #{
  , : ; . .. = += =<< -> ? ?? ! == =~ && || | + * / % \ /a/ /\(/ /\z1/ /a*/ms=e+9 <args> <sfile> syntax/x.vim __proto__
  constructor 😀`);
const soup = fc
  .array(fc.tuple(token, fc.constantFrom(' ', ' ', '', '\n')), { maxLength: 30 })
  .map((parts) => parts.flat().join(''));

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    oneOf(
      String.raw`0 1 -1 1.5 99999999999 1.0e999 '' 'a' 'v:val' '\(' '%s%d' '\=x' '$' 'len' 'g' x l d g: [] {} {->1} {a,b->a}`,
    ),
    fc
      .tuple(fc.constantFrom(...Object.keys(builtInFunctions)), fc.array(tie('expression'), { maxLength: 4 }))
      .map(([name, values]) => `${name}(${values})`),
    fc
      .tuple(tie('expression'), oneOf('+ - * / % . == < =~ is && ??'), tie('expression'))
      .map((parts) => `(${parts.join(' ')})`),
    fc
      .tuple(tie('expression'), tie('expression'), oneOf('] :]'))
      .map(([base, index, end]) => `${base}[${index} ${end}`),
  ),
}));
const statement = fc.tuple(
  fc.constantFrom('let x =', 'let l +=', 'let d.k =', 'let l[0] =', 'let &isk =', 'execute', 'echo'),
  expression,
);

/** A fault in a script may only ever be a warning that says where it is. */
async function expectOnlyWarnings(script) {
  const { warnings, tokenize } = await loadVimSyntax('x', (path) => (path === 'syntax/x.vim' ? script : undefined));
  for (const { from, to } of tokenize(text)) expect(0 <= from && from < to && to <= text.length).toBe(true);
  expect(warnings.filter((warning) => !/^syntax\/x\.vim:\d+: |^Items are nested/.test(warning))).toEqual([]);
}

test(
  '[SYN-1.6] random tokens give only warnings',
  () => fc.assert(fc.asyncProperty(soup, expectOnlyWarnings), runs(600)),
  0,
);

test('[SYN-1.6] every function takes any values', async () => {
  const start = 'let x = 1 | let l = [1, "a"] | let d = {"k": l} | syn match A /\\k/\n';
  const script = fc
    .array(statement, { maxLength: 5 })
    .map((lines) => start + lines.map((parts) => parts.join(' ')).join('\n'));
  await fc.assert(fc.asyncProperty(script, expectOnlyWarnings), runs(500));
}, 0);

test('[SYN-1.6] real syntax files with pieces cut out or put in give only warnings', async () => {
  const files = ['yaml', 'make', 'json', 'lua'].map((name) => readRuntime(`syntax/${name}.vim`));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), token), { minLength: 5, maxLength: 30 });
  const damage = (file, [place, length, insert]) =>
    file.slice(0, place % file.length) + insert + file.slice((place % file.length) + length);
  const script = fc.tuple(fc.constantFrom(...files), edits).map(([file, list]) => list.reduce(damage, file));
  await fc.assert(fc.asyncProperty(script, expectOnlyWarnings), runs(20));
}, 0);

test('[SYN-1.6] a random call is one line of arguments, or an error that says what was expected', () => {
  const inside = fc.array(oneOf(String.raw`"a" 'b\'' "\n" /x/ / " 1 01 - true null [ ] { } k: , ) ( x ; \ __proto__:`));
  const outcome = (call) => {
    try {
      return argumentOfCall('syntax', call).includes('\n') ? 'several lines' : 'fine';
    } catch ({ name, message }) {
      return name === 'ScriptError' && message.startsWith('E475') ? 'fine' : message;
    }
  };
  const property = fc.property(oneOf('match keyword region'), inside, (name, parts) => {
    expect(outcome(`syntax.${name}(${parts.join('')})`)).toBe('fine');
  });
  fc.assert(property, runs(1000));
}, 0);
