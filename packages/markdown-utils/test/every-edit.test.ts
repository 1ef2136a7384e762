import { EditorSelection, EditorState, Transaction } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editsOnDemand } from '../src/commands-on-demand.ts';
import * as exported from '../src/public.ts';
import { apply, stateOf } from './run.ts';

const { anchorsForTitles, toggleMarkdownSymbol, insertLinePrefix, ...commands } = { ...exported, ...editsOnDemand };
const runs = Number(process.env.MARKEYS_FUZZ ?? 1);

const lines = fc
  .array(
    fc.tuple(
      fc.constantFrom('', '', '', '', '  ', '   ', '    ', '\t', '> ', '>', '- ', '1. ', '10) ', '> - ', '- [ ] '),
      fc.constantFrom(
        '',
        '',
        '',
        'text',
        'a **b** `c`',
        '👍🏽 *x',
        '# h',
        '## h ##',
        '---',
        '===',
        '```',
        '~~~',
        '| a | 👍 |',
        '|-|-|',
        '|',
        'a|b',
        '[l](u)',
        '[r]: u',
        '[r]',
        '<div>',
        '<!--',
        '-->',
        '$x$',
      ),
    ),
    { maxLength: 14, size: 'max' },
  )
  .map((parts) => parts.map((part) => part.join('')));

test(
  'every edit is one tagged transaction, keeps pairs whole, and leaves a read-only state alone [KEY-1.8]',
  () => {
    const ends = fc.array(fc.tuple(fc.nat(), fc.option(fc.nat(), { freq: 2 })), { minLength: 1, maxLength: 2 });
    const property = fc.property(lines, ends, (text, chosen) => {
      const doc = text.join('\n');
      const places = [0, ...[...doc.matchAll(/./gsu)].map(({ index, 0: char }) => index + char.length)];
      const at = (number) => places[number % places.length];
      const selection = EditorSelection.create(
        chosen.map(([head, anchor]) => EditorSelection.range(at(anchor ?? head), at(head))),
      );
      for (const [id, command] of Object.entries(commands)) {
        const transactions = [];
        const dispatch = (transaction) => transactions.push(transaction);
        const applied = command({ state: stateOf(doc).update({ selection }).state, dispatch });
        expect(transactions, id).toHaveLength(Number(applied));
        for (const transaction of transactions) {
          expect([!!transaction.annotation(Transaction.userEvent), transaction.scrollIntoView], id).toEqual([
            true,
            true,
          ]);
          const { head } = transaction.newSelection.main;
          expect(
            [transaction.newDoc.sliceString(0, head), transaction.newDoc.sliceString(head)].join('|').isWellFormed(),
            id,
          ).toBe(true);
        }
        const readOnly = apply(command, stateOf(doc, EditorState.readOnly.of(true)).update({ selection }).state);
        if (!/^(next|previous|parent).*(Heading|Block)$|^goTo/.test(id)) expect(readOnly, id).toBe(false);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 250 * runs });
  },
  60_000 * runs,
);

test.each([
  ['formatTable', '|one‸|two|⏎|-|-|⏎|three|four|', 'four'],
  ['toggleBold', '«one two three‸', 'two'],
  ['moveListItemDown', '1. one‸ two⏎2. three', 'two'],
  ['demoteHeading', '# one‸⏎## two', 'two'],
])("%s leaves someone else's cursor on its word [KEY-1.8]", (id, before, word) => {
  const state = stateOf(before);
  const pos = state.doc.toString().indexOf(word) + 1;
  const after = [];
  commands[id]({ state, dispatch: ({ changes, newDoc }) => after.push(newDoc.sliceString(changes.mapPos(pos) - 1)) });
  expect(after[0].slice(0, word.length)).toBe(word);
});

test('commands are right at the far end of ten million characters, in a fence and out of it [KEY-1.9]', () => {
  const filler = '# Part\n\nSome text.\n\n- item\n\n```\n# code\n\n```\n\n'.repeat(220_000);
  const state = stateOf(`${filler}wo‸rd\n\n\`\`\`\n\n# no\n\n\`\`\`\n\n# Yes`);
  expect(apply(commands.toggleBold, state).sliceDoc(filler.length, filler.length + 8)).toBe('**word**');
  expect(apply(commands.nextHeading, state).selection.main.head).toBe(state.doc.length - 5);
  const fenced = state.update({ changes: { from: 0, insert: '~~~\n' } }).state;
  expect(apply(commands.toggleBold, fenced)).toBe(false);
});
