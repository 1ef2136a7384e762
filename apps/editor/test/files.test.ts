import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encode, likelyEncodings } from '../src/files/encodings.ts';
import { fileText, lineEndsOf } from '../src/files/line-ends.ts';
import { bytesOf, readTextFile } from '../src/files/text-file.ts';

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

test.each([
  ['windows-1252', 'Un café « très » bon, déjà à 3 £.'],
  ['windows-1251', 'Съешь ещё этих мягких булок.'],
  ['koi8-r', 'Съешь ещё этих мягких булок.'],
  ['shift_jis', '今日はとても良い天気ですね。'],
  ['euc-jp', '今日はとても良い天気ですね。'],
  ['euc-kr', '오늘은 날씨가 아주 좋습니다.'],
  ['gbk', '今天的天气非常好，我们去公园。'],
])('%s is the first guess for text in it, and writes back [APP-2.2]', async (encoding, text) => {
  const bytes = encode(text, encoding);
  expect(likelyEncodings(bytes)[0]).toBe(encoding);
  expect(await read(bytes)).toEqual({ text, encoding, bom: false });
});

test('a code page with two spellings of a character still gives the same bytes [APP-2.2]', async () => {
  const bytes = new Uint8Array([0x81, 0xe0, 0x87, 0x90]);
  const file = await read(bytes, async () => 'shift_jis');
  expect([file.text, bytesOf(file)]).toEqual(['≒≒', bytes]);
});

test.each([
  ['UTF-32', [0xff, 0xfe, 0, 0, 0x61, 0, 0, 0], 'is in UTF-32'],
  ['UTF-16 cut short', [0xff, 0xfe, 0x61, 0, 0x62], 'not valid'],
  ['a ZIP archive', [0x50, 0x4b, 3, 4, 0x14, 0, 0, 0, 8, 0, 0, 0], 'binary'],
])('%s is refused with the reason [APP-2.3]', (_, bytes, reason) =>
  expect(read(new Uint8Array(bytes))).rejects.toThrow(reason),
);
