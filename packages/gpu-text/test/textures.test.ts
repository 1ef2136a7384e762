import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { ensureSyntaxTree } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TEXTURE_WIDTH } from '../src/drawing/texel-buffer.ts';
import { Highlighting } from '../src/editor/highlighting.ts';
import { COLUMNS, OverviewRows } from '../src/overview/rows.ts';
import { PAGE_LIMIT, PAGE_SIZE, TextPages } from '../src/text/pages.ts';
import { Positions } from '../src/text/positions.ts';

/** Stands for the GPU's side of a buffer: it sees only what a flush hands over, or all of it after growth. */
function textureOf(buffer) {
  let values = new Uint32Array(0);
  return () => {
    let bytes = 0;
    if (values.length !== buffer.values.length) values = buffer.values.slice();
    buffer.flush((row, from, to) => {
      const [start, end] = [from, to].map((column) => (row * TEXTURE_WIDTH + column) * buffer.channels);
      values.set(buffer.values.subarray(start, end), start);
      bytes += (end - start) * 4;
    });
    return { values, bytes };
  };
}

/** Text and position textures, and what a shader would find in them: [x, baseline, texel] for each character. */
function textTextures() {
  const [pages, positions] = [new TextPages(), new Positions()];
  const [syncText, syncPositions] = [textureOf(pages.buffer), textureOf(positions.buffer)];
  return (lines) => {
    pages.retain(new Set(lines));
    const placed = lines.map((line, index) => ({
      left: 6,
      top: index * 20,
      runs: line.texels.length ? [{ left: 0, baseline: 14, advance: 8, first: 0, count: line.texels.length }] : [],
      pages: pages.store(line, Uint32Array.from(line.texels)),
    }));
    positions.write(placed, 1);
    const [text, pieces] = [syncText().values, syncPositions().values];
    const everywhere = { from: -Infinity, to: Infinity };
    const shown = [];
    for (const { from, to } of positions.quadsIn(everywhere, everywhere)) {
      for (let quad = from; quad < to; quad++) {
        const [piece, at] = [(quad >> 6) * 4, quad & 63];
        const [left, advance, baseline] = new Float32Array(pieces.buffer).subarray(piece);
        if (at < (pieces[piece + 3] & 255))
          shown.push([left + at * advance, baseline + positions.top, text[(pieces[piece + 3] >> 8) + at]]);
      }
    }
    return shown.join(' ');
  };
}

test('edited text textures show what fresh ones do [GPU-3.5]', () => {
  const texels = fc.array(fc.nat(2 ** 32 - 1), { maxLength: 150, size: 'max' });
  const edit = fc.record({ kind: fc.constantFrom('add', 'drop', 'type'), line: fc.nat(), at: fc.nat(200), texels });
  const property = fc.property(fc.array(edit, { maxLength: 20, size: 'max' }), (edits) => {
    const show = textTextures();
    const lines = [];
    for (const { kind, line, at, texels } of edits) {
      const index = line % (lines.length + 1);
      if (kind === 'add') lines.splice(index, 0, { texels: [...texels] });
      else if (kind === 'drop') lines.splice(index, 1);
      else lines[index]?.texels.splice(at, at % 90, ...texels);
      const expected = lines.flatMap((l, row) => l.texels.map((texel, x) => [6 + x * 8, row * 20 + 14, texel]));
      expect([show(lines), textTextures()(lines)]).toEqual([expected.join(' '), expected.join(' ')]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a changed character uploads four bytes [GPU-3.1]', () => {
  const pages = new TextPages();
  const sync = textureOf(pages.buffer);
  const line = new Uint32Array(300).fill(97);
  pages.store('line', line);
  sync();
  pages.store('line', line.with(200, 98));
  expect(sync().bytes).toBe(4);
});

test('pages run out at the cap, and come back when lines leave [GPU-3.4]', () => {
  const pages = new TextPages();
  expect(pages.store('all', new Uint32Array(PAGE_LIMIT * PAGE_SIZE))).toHaveLength(PAGE_LIMIT);
  expect(pages.store('more', new Uint32Array(1))).toBeNull();
  pages.retain(new Set());
  expect(pages.store('more', new Uint32Array(1))).toHaveLength(1);
});

function parsed(state) {
  ensureSyntaxTree(state, state.doc.length, 30_000);
  return state.update().state;
}

const stateOf = (doc) => parsed(EditorState.create({ doc, extensions: markdown({ base: markdownLanguage }) }));
const highlighting = new Highlighting([], false);
const classLists = [''];
const numberOf = (classes) =>
  classLists.includes(classes) ? classLists.indexOf(classes) : classLists.push(classes) - 1;

test('an edited overview texture equals a fresh one [GPU-3.5] [GPU-4.3]', () => {
  const piece = fc.constantFrom('\n', '\n\n', '**', '`', '```\n', '# ', '\t', '字', 'word ', '');
  const edit = fc.record({ at: fc.nat(), length: fc.nat(30), insert: piece });
  const property = fc.property(fc.array(edit, { maxLength: 12 }), fc.constantFrom(7, 500), (edits, limit) => {
    let state = stateOf('# a\n\n**b** *c*\n'.repeat(8));
    const rows = new OverviewRows(numberOf);
    const sync = textureOf(rows.buffer);
    const shown = (values, count) => [...values.subarray(0, count * COLUMNS)];
    rows.resample(state, highlighting, limit);
    for (const { at, length, insert } of edits) {
      const from = at % (state.doc.length + 1);
      const transaction = state.update({ changes: { from, to: Math.min(from + length, state.doc.length), insert } });
      state = parsed(transaction.state);
      const fresh = new OverviewRows(numberOf);
      fresh.resample(state, highlighting, limit);
      const expected = shown(fresh.buffer.values, fresh.count);
      rows.map(transaction.changes, state);
      rows.patch(state, highlighting, limit);
      // With a row for each line, the characters are right at once. Far colours and even steps wait for the resampling.
      const characters = (texels) => texels.map((texel) => texel & 0x1fffff).join();
      if (limit === 500) expect(characters(shown(sync().values, rows.count))).toBe(characters(expected));
      rows.resample(state, highlighting, limit);
      expect(shown(sync().values, rows.count).join()).toBe(expected.join());
    }
  });
  fc.assert(property, { seed: 2, numRuns: 60 });
});

test.each([1000, 100_000])('a keystroke in %i lines rewrites one overview row [GPU-4.3]', (count) => {
  const state = EditorState.create({ doc: 'some words\n'.repeat(count) });
  const rows = new OverviewRows(numberOf);
  const sync = textureOf(rows.buffer);
  rows.resample(state, highlighting, 400);
  sync();
  const { changes, state: next } = state.update({ changes: { from: 10, insert: '!' } });
  rows.map(changes, next);
  rows.patch(next, highlighting, 400);
  expect(sync().bytes).toBe(4);
});
