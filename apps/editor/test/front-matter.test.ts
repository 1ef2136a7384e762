import { parser } from '@lezer/markdown';
import { expect, test } from 'vitest';
import { frontMatter } from '../src/syntax/front-matter.ts';

test.each([
  ['---\ntitle: a\n---\ntext', 'Document(FrontMatter,Paragraph)'],
  ['---\ntitle: a', 'Document(FrontMatter)'],
  ['---\ntext', 'Document(HorizontalRule,Paragraph)'],
  ['a\n\n---\nkey: a', 'Document(Paragraph,HorizontalRule,Paragraph)'],
])('the blocks of %j', (text, blocks) => expect(`${parser.configure(frontMatter).parse(text)}`).toBe(blocks));
