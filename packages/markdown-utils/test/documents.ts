import fc from 'fast-check';

const prefixes = [
  '',
  '',
  '',
  '',
  '',
  ' ',
  '  ',
  '   ',
  '    ',
  '\t',
  '> ',
  '>',
  '- ',
  '* ',
  '1. ',
  '2. ',
  '10) ',
  '-\t',
];

/** Documents of some lines, each of up to two markers or indents and one of `texts`. */
export function documentsOf(texts, maxLength = 12) {
  const prefix = fc.constantFrom(...prefixes);
  const line = fc.tuple(prefix, fc.oneof(fc.constant(''), prefix), texts);
  // A marker with only a space is an item here and not in CommonMark, on purpose.
  return fc
    .array(line, { minLength: 1, maxLength, size: 'max' })
    .map((lines) => lines.map((parts) => parts.join('').replace(/(?<!\w) +$/, '')));
}
