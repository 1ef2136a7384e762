import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { strayByte } from '../src/files/characters.ts';
import { codecOf, encodingLabels } from '../src/files/encodings.ts';
import { fileText, lineEndsOf } from '../src/files/line-ends.ts';
import { decodeFile, readTextFile } from '../src/files/text-file.ts';
import { bytesOf, withText } from '../src/files/write-text.ts';
import { notes } from './notes.ts';

const read = (bytes, choose = async ([likeliest]) => likeliest) => readTextFile(new File([bytes], 'a.md'), choose);

test('any mix of line ends comes back, also round an edit [APP-2.1]', () => {
  const texts = fc
    .array(fc.constantFrom('a', '👍', '\n', '\r\n', '\r'), { maxLength: 20 })
    .map((parts) => parts.join(''));
  const property = fc.property(texts, (text) => {
    const state = EditorState.create({ doc: text, extensions: lineEndsOf(text) });
    expect(fileText(state)).toBe(text);
    const ends = Array.from({ length: state.doc.lines }, (_, index) => ({
      from: state.doc.line(index + 1).to,
      insert: '!',
    }));
    expect(fileText(state.update({ changes: ends }).state)).toBe(text.replace(/\r\n|\r|\n|$/g, '!$&'));
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});

const written = async (text, encoding) => (await codecOf(encoding)).encode(text);
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const fromHex = (digits) => new Uint8Array(Buffer.from(digits.replaceAll(' ', ''), 'hex'));

test.each(notes.flatMap(([encodings, text]) => encodings.map((encoding) => [encoding, text])))(
  'a note in %s opens right, alone and after much ASCII: %j [APP-2.2]',
  async (encoding, note) => {
    for (const text of [note, `${'const plain = 1;\r\n'.repeat(5000)}${note}`])
      expect((await read(await written(text, encoding))).text).toBe(text);
  },
);

test.each([
  ['big5', 'a451 a2cc', '十十', 'x十十y十', '78 a451 a2cc 79 a451'],
  ['big5', 'a2cc 8840 8862', '十㇀Ê̄', 'x十㇀Ê̄ ㇀', '78 a2cc 8840 8862 20 8840'],
  ['shift_jis', '8790 0a ed40', '≒\n纊', 'a≒\n纊b≒纊', '61 8790 0a ed40 62 81e0 fa5c'],
  ['euc-jp', '8fb0a1', '丂', '丂あ', '8fb0a1 a4a2'],
  ['gbk', 'a2e3 81308130', '€\x80', '€\x80 €', 'a2e3 81308130 20 80'],
  ['windows-1253', 'e1 aa', 'α\udcaa', 'βα\udcaa', 'e2 e1 aa'],
])(
  'in %s, %s keeps its bytes and new text gets the standard ones [APP-2.1]',
  async (encoding, before, text, edited, after) => {
    const file = await decodeFile('a.md', fromHex(before), encoding);
    expect(file.text).toBe(text);
    expect(hex(await bytesOf(file, edited))).toBe(hex(fromHex(after)));
  },
);

test('any bytes in any code page come back round edits, save after save [APP-2.1]', async () => {
  const encodings = Object.keys(encodingLabels).filter((encoding) => !encoding.startsWith('utf-16'));
  const line = fc.uint8Array({ min: 0x30, maxLength: 12 });
  const property = fc.asyncProperty(fc.constantFrom(...encodings), line, line, async (encoding, first, second) => {
    const file = await decodeFile('a.md', Uint8Array.of(33, ...first, 10, ...second), encoding);
    const once = await withText(file, `#${file.text}`);
    const twice = await bytesOf(once, once.text.replace('\n', '\n-\n'));
    expect(hex(twice)).toBe(hex([35, 33, ...first, 10, 45, 10, ...second]));
  });
  await fc.assert(property, { seed: 16, numRuns: 1500 });
});

test.each([
  ['one in a word', '# Café – menü\n\nna', 'ef', 've\n'],
  ['one beside one letter', 'café ', '92', 's'],
  ['a character cut short at the end', '日本語のメモです。会議は明日', 'e697', ''],
  ['one after a mark', '\ufeffna', 'ef', 've'],
  ['one in a long file', 'строка\n'.repeat(9000), 'ff', '\nконец'.repeat(900)],
])('UTF-8 with stray bytes opens as UTF-8 and keeps them: %s [APP-2.2]', async (_, before, stray, after) => {
  const bytes = Buffer.concat([Buffer.from(before), fromHex(stray), Buffer.from(after)]);
  const file = await read(bytes, () => expect.unreachable());
  expect(file.text.replace(strayByte, '')).toBe((before + after).replace('\ufeff', ''));
  expect(hex(await bytesOf(file, `${file.text}é`))).toBe(`${hex(bytes)}c3a9`);
});

test.each([
  ['windows-1251', 'a\r\nb 表', 'Cyrillic (Windows-1251) has no "表" (line 2)'],
  ['big5', '十👍', 'has no "👍" (line 1)'],
  ['utf-16le', 'a\udcef', 'has no place for the stray byte EF'],
])('what %s lacks is named [APP-2.2]', (encoding, text, message) =>
  expect(bytesOf({ text, encoding, bom: false })).rejects.toThrow(message),
);

test.each([
  '# Notes\0\none\ntwo\n',
  '# Notes\n\0one\ntwo\n!',
  'a\0b\n',
  'one\0two\0three\0four\0',
  `log é\n${'\0'.repeat(900)}end\n`,
])('text with NULs opens as that text: %j [APP-2.1]', async (text) =>
  expect(await read(Buffer.from(text))).toEqual({ text, encoding: 'utf-8', bom: false }),
);

test.each([
  'a',
  '# Notes\n\none\n',
  '# Заметки\n\nодин два\n',
  '# 会議メモ\n\n明日の午後、上の駅で会いましょう。一時です。\n',
])('UTF-16 without a mark is known: %j [APP-2.1]', async (text) => {
  for (const encoding of ['utf-16le', 'utf-16be'])
    expect(await read(await written(text, encoding))).toEqual({ text, encoding, bom: false });
});

test.each([
  ['UTF-32', [0xff, 0xfe, 0, 0, 0x61, 0, 0, 0], 'is in UTF-32'],
  ['UTF-16 cut short', [0xff, 0xfe, 0x61, 0, 0x62], 'not valid'],
  ['a file of zeros', Array(64).fill(0), 'binary'],
  ['a ZIP archive', [0x50, 0x4b, 3, 4, 0x14, 0, 0, 0, 8, 0, 0, 0], 'binary'],
])('%s is refused with the reason [APP-2.3]', (_, bytes, reason) =>
  expect(read(new Uint8Array(bytes))).rejects.toThrow(reason),
);
