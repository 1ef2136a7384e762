// @vitest-environment happy-dom
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { documentsOf } from '../../../markdown-utils/test/documents.ts';
import { damageTo } from './damage.ts';

const runs = Number(process.env.MARKEYS_FUZZ ?? 1);
const folder = process.env.MARKEYS_DOCUMENTS;

const words = fc.constantFrom(
  ...['some', 'plain', 'words', 'some', 'plain', 'words', 'end.', ')', '日本語', '*a b*', '`a  b`', '`', 'a\\', 'a  '],
  ...['-', '+', '1.', '2)', '#', '>', '===', '***', '```', '<div>', '<b>', '<!-- a -->', '$a + b$', '[[a b]]'],
  ...['[a b](u "c d")', '[r]:', '"t"', '[^1]:', '<br>'],
);
const texts = fc.oneof(
  { weight: 4, arbitrary: fc.array(words, { minLength: 1, maxLength: 7 }).map((parts) => parts.join(' ')) },
  fc.constantFrom('', '', '---', '[r]: u', '\n|a|b|\n|-|:-:|\n|`c|d`|e|f|\n', '\n$$\nx % y\nz\n$$\n'),
);

test.skipIf(folder)(
  'filling, aligning, renumbering and a toggle twice keep the meaning [KEY-1.10]',
  () => {
    const property = fc.property(documentsOf(texts, 6), fc.integer({ min: 1, max: 40 }), (lines, width) => {
      expect(damageTo(lines.join('\n'), width)).toEqual([]);
    });
    fc.assert(property, { seed: 6, numRuns: 120 * runs });
  },
  60_000 * runs,
);

// scripts/check-documents.mjs runs this.
test.runIf(folder)(
  'nothing damages the Markdown files in a folder',
  () => {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && /\.(md|markdown)$/i.test(entry.name))
      .map(({ parentPath, name }) => join(parentPath, name));
    const damaged = files.filter((file) => {
      const damage = damageTo(readFileSync(file, 'utf8'), 20 + (statSync(file).size % 50));
      if (damage.length) process.stdout.write(`${file}: ${JSON.stringify(damage[0])}\n`);
      return damage.length > 0;
    });
    process.stdout.write(`${files.length} files tried, ${damaged.length} damaged\n`);
    expect([files.length > 0, damaged.length]).toEqual([true, 0]);
  },
  3_600_000,
);
