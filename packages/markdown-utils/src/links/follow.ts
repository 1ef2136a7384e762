import type { Text } from '@codemirror/state';
import { findInLines } from '../syntax/tree.ts';
import { type Link, linksIn } from './link.ts';

/** The nearest link that starts after (1) or before (-1) a position. */
export function findLink(doc: Text, pos: number, direction: 1 | -1): Link | undefined {
  return findInLines(doc, pos, direction, /[[<@]|:\/\/|www\./, (from, text) =>
    linksIn(doc, { from, to: from + text.length })
      .filter((link) => link.from >= from && (link.from - pos) * direction > 0)
      .at(direction > 0 ? 0 : -1),
  );
}

/** The address that a link leads to. */
export function addressOf(doc: Text, { kind, url }: Link): string | undefined {
  const written = url && doc.sliceString(url.from, url.to).replace(/\\([!-/:-@[-`{-~])/g, '$1');
  if (!written || kind !== 'url' || /^\w+:/.test(written)) return written || undefined;
  return written.startsWith('www.') ? `https://${written}` : written.includes('@') ? `mailto:${written}` : written;
}
