// The documents and the kinds of key sequence that vim-record.mjs draws its cases from.

/** Plain text, on which every key should do what it does in Vim. */
export const plainDocuments = [
  'Tides turn twice a day. Do they?  Yes (mostly), said the "old pilot".\nThe chart, folded in 4, lay on\nthe table.\n\nNext came fog.\n\n\n  Lamps [green, red] swung; 17 boats waited.\nThe end.',
  'function add(a, b) {\n  const sum = a + b; // 0x1f\n  if (sum > -3) {\n    log("the (sum)", [a, \'b\']);\n  }\n\n  return sum_of(007);\n}',
  'Ça va très bien, Zoë. Straße 12!\n日本語のテキスト and the 中文 text\ncafe\u0301 😀 naïve — “quoted” end\n\nПривет, мир. Ωmega the 9 λ',
  'name\tsize\tthe note\nb\t10\tlast one\n\tindented the tab\nA\t9\n\n   \nb\t10\tlast one\nend  ',
  '\n  one\n\n\ntwo three \n a\nthe\n',
  'x',
  '',
  'the quick brown fox, the lazy dog.',
  '<p class="a">Some <b>bold the</b> text</p>\n<ul>\n  <li>one 1</li>\n  <li></li>\n</ul>',
  'The harbour master kept a ledger of every vessel that entered the bay, and he wrote in it each evening. Nobody else read it.\nShort line.\nAnother, with the number 99 in it.\n\n  An indented paragraph that also runs on for rather more than eighty columns of the screen.\n  It has a second line.',
];

/** Markdown, on which `o`, Enter, Tab, `>`, `<` and `J` differ from Vim on purpose. */
export const markdownDocuments = [
  '# The title\n\nSome *light* and **heavy** text, a [link](http://a.b/c) and `the code`.\n\n## Part 2\n\n> A quote. It goes on\n> for two lines.\n\n```js\nlet x = f(1);\n```',
  '- the first item, which is long enough to need a second line when it is formatted to the width\n- [ ] a task\n  - nested (deep)\n\n1. one\n2. two, with\n   more text\n10. ten\n\n> > twice quoted, and also long enough to need a second line when it is formatted at last\n> once',
  '| name | qty |\n| ---- | --: |\n| the egg | 12 |\n| 茶 | 3 |\n\nA line_with_marks, $x+1$ and ~~old~~ text.\n\n---\nEnd[^1].',
];

const words = (text) => text.trim().split(/\s+/);

const motions =
  words(`h l j k w W b B e E ge gE ^ $ g_ gg G + - _ | <CR> <BS> <Space> ( ) { } fe Fe te Te f, t. F<Space> fa; te; Ta, fe2;
  /the<CR> ?e<CR> /e/e<CR> /t/+1<CR> /\\<a<CR>n ?\\d<CR>N /e/s+1<CR> /$<CR> /^<CR> * # g* g# <Left> <Right> <Up> <Down> <End> w w e b j k $`);
const countless = words('0 % [( ]) [{ ]} 50% <Home>');
const objects = words(`iw aw iW aW is as ip ap iw aw i( a( i[ a[ i{ a{ i< a> i" a" i' a' it at ib aB`);
const typed =
  words(`new a<Space>b x<CR>y ab<BS>c <BS><BS> one<Space>two<C-w> zz<C-u> <C-w> <C-u> é日 <Tab>t <C-t> <C-d> <Del> <C-r>" <C-e> <C-y>
  a<Left>b <Right>q <Down>d <C-o>$! <C-o>dw <C-o>b_ <CR> <CR><CR>z <End>. ! 1,2 new new`);
const simpleEdits = words(
  `x X D J gJ ~ rZ r<CR> ré dd yy Y >> << g~~ gUU guu g?? gqq gww <C-a> <C-x> ddp xp yyP ywp yiwP yy]p ylgp yygP`,
);
const patterns = words(
  String.raw`e the \<\w ^ $ \s\+ \d\+ \(\w\)\(\w\) \v(a|e)+ [aeiou] .\zs. e\n ^\s*$ \a\{-2,} \cTHE x* \u`,
);
const replacements = ['X', '', '[&]', '\\u&', '\\U&', '\\r', '&&', '\\=line(".")', '\\t'];
const ranges = ['', '', '%', '1,2', '2', '.,+1', '.,$', '$', '2;+1', '/the/', '-'];
const lineCommands =
  `d|d 2|y|pu_|t.|t0|t$|m0|m$|m+|j|j!|>|<|>>|sort|sort!|sort n|sort u|sort i|sort /\\w\\+ /|left 3|right 40|center 40|retab|
  normal Ax|normal! dw|normal I# |g/e/d|v/the/d|g/^/m0|g/the/t.|g/a/s//Y/g|g/./normal wx|g/^$/d|g/e/j|g/^$/,/./-j`
    .split('|')
    .map((each) => each.replace(/^\s+/, ''));

const oddments =
  words(String.raw`*cgnX<Esc>.. /e<CR>dgn /the<CR>gNd /e<CR>vgngnd #gUgn. vey/<C-r>"<CR> :s/<C-r><C-w>/X/<CR> :sil!/e/<CR>:sil!%s//Y/g<CR> /e/;/t<CR> d/e/e<CR> d?t<CR> y/a/-1<CR>P
  xxU xxUU Aab<Esc>hxU dddd"1p.. "_ddyyp "_dwyl"0p ia<Esc>".p :s/e/x/e<CR>":p /e<CR>"/p "=2*3<CR>p i<C-r>=7+1<CR><Esc> ia<Esc>A<C-a><Esc> yyi<C-r>"<Esc> yiwRab<BS><BS><BS><Esc>
  i<C-q>u00e9<Esc> i<C-q><Tab><Esc> i<C-q>065x<Esc> i<C-k>e'<Esc> A<Space>t<C-n><Esc> A<Space>t<C-p><C-p><Esc> ia<C-g>ub<Esc>u A0<C-d><Esc> ia<C-c> R<Tab>x<Esc> Ra<CR>b<Esc> r<Tab> 2r<Tab>
  :%s/e/X/gc<CR>ynya :%s/e/X/gc<CR>nl :%s/t/X/c<CR>yq :%s/e/X/ge<CR>:%s/a/~~/e<CR> :s/e/X/e<CR>g& :s/e/X/ge<CR>j:&&<CR> :s/e/X/e|s/t/Y/e<CR> :s#e#/#e<Space>2<CR> :%s/\n//<CR> :%s/\n\n\+/\r/e<CR> :%s/\d\+/\=submatch(0)+1/ge<CR>
  :%s/\v<(.)(\w*)/\u\1\L\2/ge<CR> :%s/e//gne<CR> vj<Esc>:%s/\%Ve/X/ge<CR> :d<Space>a|pu<Space>a<CR> yy:0pu<CR> yiw:pu!<CR> :pu='x'<CR> :ka<CR>G:'a,.d<CR> 2:d<CR> :t.<CR>@: :g/e/s/$/;/|s/^/#/<CR> :g/e/g/a/d<CR> :g!/e/><CR>
  :exe<Space>'norm<Space>Ax'<CR> :%norm<Space>fex<CR> x:%norm<Space>.<CR> qaxjq:%norm<Space>@a<CR> qaxjqqAxq@a qaqqaxj@aq@a qaix<Esc>q"ap xxx:undo<CR> xxuu:redo<CR> xxx2g-g+ vjdu1vd vld2vd vjo<Esc>'>x Vj<Esc>gv<C-v>d
  viwiwiwd vawawd vbiwd vipipd vapapd visisd vi(i(d va(a(d vi"i"d vititd vatatd yiwviwpgvd vjIx<Esc> VjAx<Esc> vlAx<Esc> <C-v>jyjgp <C-v>jly2P <C-v>jlyVp yiw<C-v>jlp v$d v$y$p <C-v>jI<Tab><Esc> <C-v>j2Ix<Esc> VjRx<Esc>
  mawmbgg]'x mawwmb0]${'`'}x 5go gM J. 3J >j. 2>>u d2d 2d2w y$$p Yp ddP dk dgg dG cc<Esc> o<Esc> O<Esc> A<CR><Esc> 5<C-a>. Vjg<C-a> :set<Space>nf+=alpha<CR><C-a>:set<Space>nf-=alpha<CR> dvj dVw d<C-v>j gqj gqG gwG gq} gqap Vgq`);

/** For each group of cases, a way to draw its keys. `pick` chooses from a list. */
export function keyMakers(pick) {
  const count = () => pick(['', '', '', '', '2', '3', '7']);
  const motion = () =>
    pick(
      [
        () => count() + pick(motions),
        () => count() + pick(motions),
        () => count() + pick(motions),
        () => pick(countless),
      ].slice(0, pick([3, 4])),
    )();
  const object = () => pick(['', '', '', '2', '3']) + pick(objects);
  const text = () => `${pick(typed)}<Esc>`;
  const withOperator = (target) => {
    const operator = pick(words('d d d c c y g~ gU gu > < gq gw'));
    return operator + target + (operator === 'c' ? 'X<Esc>' : operator === 'y' ? pick(['', 'P', 'p']) : '');
  };
  const select = () =>
    pick(['v', 'v', 'V', '<C-v>']) + pick([motion, motion, object, () => motion() + motion(), () => `${motion()}o`])();
  const onSelection = () =>
    pick(words('d d x y yP y$p cX<Esc> ~ U u > 2> < J gJ rx D Y X CX<Esc> gq <C-a> g<C-a> <Esc> <Esc>gvd'));
  const inBlock = () =>
    `<C-v>${pick(words('j 2j k jl 2j3l j$ je G kb'))}${pick(words('d yP y$p IX<Esc> AX<Esc> cX<Esc> rx U > < D CX<Esc> Od'))}`;
  const insert = () => count() + pick(words('i a I A o O gI R s S C cc')) + text();
  const change = () =>
    pick([
      () => withOperator(motion()),
      () => withOperator(object()),
      () => count() + pick(simpleEdits),
      insert,
      () => select() + onSelection(),
    ])();
  const substitute = () => `:${pick(ranges)}s/${pick(patterns)}/${pick(replacements)}/${pick(['', 'g', 'g', 'I'])}<CR>`;
  return {
    motion: () => motion() + pick([() => '', motion])(),
    operator: () => withOperator(pick(['', '', '', '', '', '', 'v', 'V']) + motion()),
    object: () => withOperator(object()),
    edit: () => count() + pick(simpleEdits),
    visual: () => select() + onSelection(),
    block: inBlock,
    insert,
    repeat: () => change() + pick(['', 'w', 'j', 'j0']) + pick(['.', '.', '2.', '..']),
    undo: () =>
      change() + pick([() => 'u', () => 'Gu', () => 'u<C-r>', () => `${change()}u`, () => `${change()}2u<C-r>`])(),
    register: () =>
      pick([
        () => `"a${pick(words('yw yy dd diw'))}${motion()}"A${pick(words('yw yy x'))}"a${pick(words('p P 2p'))}`,
        () => `${pick(words('yiw yy <C-v>jly'))}${select()}${pick(['p', 'P', 'pp'])}`,
        () => `${pick(words('dd dw x d/e<CR>'))}${pick(words('dd x yw'))}"${pick([...'01-2'])}p`,
      ])(),
    macro: () => `qq${change()}${motion()}q${pick(['@q', '2@q', '@q@@', '@qu'])}`,
    mark: () =>
      pick([
        () => `ma${motion()}${pick(words('x dd Ox<Esc> J ix<Esc> yyp'))}${pick(['`a', "'a", 'd`a', "y'aP"])}`,
        () =>
          `${motion()}${pick(words('G gg /e<CR> } %'))}${motion()}${pick(['``', "''", '<C-o>', '<C-o><C-o><Tab>'])}`,
        () => `${change()}gg${pick(['`.', 'g;', '`[', '`]', 'giZ<Esc>'])}`,
      ])(),
    other: () => pick(oddments),
    substitute: () => substitute() + pick(['', '', '', 'u', 'j&', 'n']),
    ex: () =>
      `${pick([() => `:${pick(ranges)}`, () => `:${pick(ranges)}`, () => 'Vj:'])()}${pick(lineCommands)}<CR>${pick(['', '', '', 'u'])}`,
  };
}
