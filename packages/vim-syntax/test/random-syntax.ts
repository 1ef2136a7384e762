// Small random syntax files and texts for them, in which every option meets every other.
import fc from 'fast-check';

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const sometimes = (arbitrary, weight = 3) => fc.oneof({ arbitrary: fc.constant(''), weight }, { arbitrary, weight: 1 });
const joined = (parts, separator = ' ') => fc.tuple(...parts).map((each) => each.join(separator));
const flag = (name, weight) => sometimes(fc.constant(name), weight);

const group = oneOf('A B C D');
const list = fc.oneof(group, joined([group, group], ','), oneOf('@K ALL TOP CONTAINED ALLBUT,A'));
const source = oneOf(String.raw`a b c ( ) " ab a\+ \w\+ [()] ^a b$ $ ^ . \\. a\zsb a\zeb (.*) \<c\> b\n \s a\@<=b`);
const pattern = (offsets) => joined([source.map((text) => `/${text}/`), sometimes(oneOf(offsets), 5)], '');
const common = joined([
  flag('contained'),
  flag('transparent', 6),
  sometimes(joined([fc.constant('containedin='), group], ''), 6),
  sometimes(
    joined(
      [fc.constant('nextgroup='), group, oneOf(',A ,B'), fc.constantFrom('', ' skipwhite', ' skipnl', ' skipempty')],
      '',
    ),
  ),
]);
const holding = joined([
  sometimes(
    list.map((names) => `contains=${names}`),
    1,
  ),
  flag('keepend'),
  flag('extend', 5),
  flag('excludenl', 8),
]);
const keyword = joined([fc.constant('syn keyword'), group, oneOf('a ab c[ab] B'), common]);
const match = joined([
  fc.constant('syn match'),
  group,
  common,
  holding,
  pattern('ms=s+1 me=e-1 hs=s+1 he=e-1 lc=1 me=s+1 hs=e'),
]);
const region = joined([
  fc.constant('syn region'),
  group,
  common,
  holding,
  flag('oneline'),
  flag('matchgroup=M', 2),
  pattern('ms=s+1 hs=e+1 rs=e+1 rs=s lc=1 ms=e').map((text) => `start=${text}`),
  sometimes(pattern('me=e-1').map((text) => `skip=${text}`)),
  pattern('me=s-1 me=e-1 he=s-1 re=e re=s+1 lc=1').map((text) => `end=${text}`),
  sometimes(pattern('me=s-1').map((text) => `matchgroup=NONE end=${text}`)),
]);

/** The lines of a syntax file. */
export const randomScript = fc
  .array(fc.oneof(keyword, match, match, region, region), { minLength: 2, maxLength: 5 })
  .map((lines) => ['syn cluster K contains=B,C', ...lines].join('\n'));

/** A text of about `length` characters. */
export const randomText = (length) =>
  fc.string({ unit: fc.constantFrom(...'aaabbbc(())"\\   \n\n'), minLength: length, maxLength: length });
