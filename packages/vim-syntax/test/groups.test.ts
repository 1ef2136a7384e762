import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agreement, readRuntime, vimGroups, vimRuntime } from '../../../conformance/syntax.mjs';
import { loadVimSyntax } from '../src/index.ts';
import { randomScript, randomText } from './random-syntax.ts';
import { samples } from './samples.ts';

const load = (script, options) => loadVimSyntax('x', (path) => (path === 'syntax/x.vim' ? script : undefined), options);
const shown = (syntax, text) => syntax.tokenize(text).map(({ from, to, group }) => `${group}:${text.slice(from, to)}`);

describe('beside the installed Vim', () => {
  test('[SYN-2.1] every character of real files is in the same group', async () => {
    const cases = samples(2500);
    const answers = vimGroups(cases);
    const shares = {};
    for (const [index, { name, text }] of cases.entries()) {
      shares[name] = agreement(text, (await loadVimSyntax(name, readRuntime)).tokenize(text), answers[index]);
    }
    expect(shares).toEqual(Object.fromEntries(cases.map(({ name }) => [name, 1])));
  });

  test('[SYN-2.2] random items with every option give the same groups', async () => {
    const cases = fc.sample(fc.record({ script: randomScript, text: randomText(24) }), { seed: 2, numRuns: 600 });
    const answers = vimGroups(cases);
    const outcomes = [];
    for (const [index, each] of cases.entries()) {
      outcomes.push({ ...each, ours: (await load(each.script)).tokenize(each.text), vim: answers[index] });
    }
    expect(outcomes.filter(({ ours, vim }) => JSON.stringify(ours) !== JSON.stringify(vim))).toEqual([]);
    expect(answers.filter((runs) => runs.length).length).toBeGreaterThan(400);
  });

  test('[SYN-2.2] the commands that random items leave out do the same', async () => {
    const cases = [
      [String.raw`syn region A start=/<<\z(\w\+\)/ end=/^\z1$/`, 'a <<E\nEE\nE\nb'],
      ['syn case ignore | syn keyword A ab | syn case match | syn keyword B Ab', 'ab AB Ab'],
      ['syn iskeyword a-z,-\nsyn keyword A a-b\nsyn match B /\\<c\\>/', 'a-b c-c c1'],
      ['syn keyword A a | syn match B /b/ | syn clear A', 'a b'],
      ['syn match Aa /a/ contained | syn match Ab /b/ contained | syn match C /(.*)/ contains=A.*', 'a(ab)'],
      [
        'syn cluster K contains=A,B | syn cluster K remove=A add=@K | syn match A /a/ | syn match B /b/ | syn match C /(.*)/ contains=@K',
        '(ab)',
      ],
      ['syn include @J syntax/json.vim | syn region A start=/</ end=/>/ contains=@J keepend', 'true <{"a": true}>'],
      [
        String.raw`syn match A /\%^a/ | syn match B /b\%$/ | syn match C /\%2lc/ | syn match D /\%3c./`,
        'ac.\nac\nbcb b',
      ],
      ['syn match A /😀./hs=s+1 | syn keyword B né', '😀😀 né néé'],
      ['syn match A /a/ | syn match B /b/ | syn match C /(.*)/ contains=A contains=B', '(ab)'],
      [
        'syn include @C syntax/c.vim | syn region A start=/</ end=/>/ contains=@C',
        '<\n#if 0\n#else\nint a;\n#endif\n>',
      ],
      ['set syntax=json | syn keyword A a', '[1] a'],
      ['syn iskeyword a-z,-\nsyn sync clear\nsyn keyword A a', 'a-a'],
      ['setlocal lisp | syn keyword A a', 'a a-b'],
      [`exe 'syn match A /\\%' . line('$') . 'l./'`, 'a\nb\n'],
      ['syn keyword A ca | syn match C /z/ containedin=A | syn match B /a/', ' ca'],
      ['syn match B /(.*)/ contains=D keepend | syn match D /a/ extend', '(a)'],
    ].map(([script, text]) => ({ script, text }));
    const ours = [];
    for (const { script, text } of cases) {
      ours.push(
        (await loadVimSyntax('x', (path) => (path === 'syntax/x.vim' ? script : readRuntime(path)))).tokenize(text),
      );
    }
    expect(ours).toEqual(vimGroups(cases));
  });

  test('[SYN-2.3] nearly all of its syntax files load with no warning', async () => {
    const names = readdirSync(`${vimRuntime()}/syntax`).flatMap((file) => /^(.*)\.vim$/.exec(file)?.[1] ?? []);
    const warned = [];
    for (const name of names) if ((await loadVimSyntax(name, readRuntime)).warnings.length) warned.push(name);
    expect(names.length).toBeGreaterThan(500);
    expect(warned.length / names.length, warned.join()).toBeLessThan(0.05);
  }, 180_000);
});

test('[SYN-2.4] a syntax file sees the top of each text, and the set-up', async () => {
  const script = `if getline(1) =~ 'new' || exists('g:new') | syn keyword A a | else | syn keyword B a | endif`;
  const syntax = await load(script);
  expect(['new\na', 'old\na', 'newer\na'].flatMap((text) => shown(syntax, text))).toEqual(['A:a', 'B:a', 'A:a']);
  expect(shown(await load(script, { setup: 'let g:new = 1' }), 'a')).toEqual(['A:a']);
});

test('[SYN-2.5] files may come late, and each is read once', async () => {
  const asked = [];
  const late = await loadVimSyntax('html', async (path) => asked.push(path) && readRuntime(path));
  const { text } = samples(4000).find(({ name }) => name === 'html');
  expect(late.tokenize(text)).toEqual((await loadVimSyntax('html', readRuntime)).tokenize(text));
  expect([late.warnings, asked]).toEqual([[], [...new Set(asked)]]);
});

test('[SYN-2.5] a missing or unreadable file is a warning, and a bad name an error', async () => {
  expect((await load(undefined)).warnings).toEqual(["E484: Can't open file syntax/x.vim"]);
  const { warnings, tokenize } = await loadVimSyntax('x', () => Promise.reject(new Error('offline')));
  expect([warnings[0], tokenize('a')]).toEqual(['syntax/x.vim could not be read: offline', []]);
  await expect(loadVimSyntax('../x', readRuntime)).rejects.toThrow('"../x" cannot name a Vim syntax');
});

test('[SYN-2.1] CRLF ends a line, and offsets count it', async () => {
  expect(shown(await load('syn match A /\\w$/'), 'ab\r\ncd\r\n\r\nef')).toEqual(['A:b', 'A:d', 'A:f']);
});

test.each([
  ['a long line', '', `ok ${'a'.repeat(20_000)}`, /more than 20000 characters/],
  ['a slow pattern', String.raw`syn match B /\(a*\)*\1b/`, `ok ${'a'.repeat(60)}`, /x\.vim:2: The pattern is too slow/],
  ['deep nesting', 'syn region B start=/(/ end=/)/ contains=B', `ok ${'('.repeat(600)}`, /nested more than 500/],
])('[SYN-2.6] %s is left plain with a warning, and other lines are not', async (_, script, line, warning) => {
  const heard = [];
  const syntax = await load(`syn keyword A ok\n${script}`, { onWarning: (message) => heard.push(message) });
  expect(shown(syntax, `ok\n${line}\nok`)).toEqual(['A:ok', 'A:ok']);
  expect([syntax.warnings, heard]).toEqual([[expect.stringMatching(warning)], syntax.warnings]);
});

test.each(['while 1 | endwhile', 'runtime syntax/x.vim', 'syn include @A syntax/x.vim'])(
  '[SYN-1.4] the rest of a syntax file loads after %s',
  async (line) => {
    const syntax = await load(`${line}\nsyn keyword D d`);
    expect([syntax.warnings, shown(syntax, 'd')]).toEqual([[expect.stringMatching(/^syntax\/x.vim:1: /)], ['D:d']]);
  },
);

test.each(['unlet &isk', 'let &isk = {}'])('[SYN-1.2] %s leaves the option as it was', async (line) => {
  const syntax = await load(`${line}\nsyn keyword D d`);
  expect([syntax.warnings.length, shown(syntax, 'd d1')]).toEqual([1, ['D:d']]);
});

test('[SYN-1.2] a bad item is a warning, and the others are used', async () => {
  const syntax = await load('syn match A /\\(/\nsyn region B start=/a/\nhi C guifg=#12\nsyn keyword D d');
  expect(syntax.warnings.map((warning) => /:\d: E\d+/.exec(warning)[0]).sort()).toEqual([
    ':1: E54',
    ':2: E399',
    ':3: E254',
  ]);
  expect(shown(syntax, 'a d')).toEqual(['D:d']);
});
