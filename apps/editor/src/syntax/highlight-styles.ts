import { HighlightStyle } from '@codemirror/language';
import { tags } from '@lezer/highlight';

/** Each colour has a contrast of at least 4.5 on its theme's background and active line. */
const palettes = {
  light: {
    heading: '#3538a8',
    mark: '#5f6675',
    link: '#0b62c4',
    code: '#a3324f',
    keyword: '#7a32b8',
    string: '#1b7339',
    number: '#9a4d00',
  },
  dark: {
    heading: '#a9b4ff',
    mark: '#98a0b3',
    link: '#7cc0ff',
    code: '#ff9db4',
    keyword: '#d5a6ff',
    string: '#8fdba4',
    number: '#ffbd7a',
  },
};

function highlightStyle({ heading, mark, link, code, keyword, string, number }: typeof palettes.light): HighlightStyle {
  return HighlightStyle.define([
    { tag: tags.heading, color: heading, fontWeight: 'bold' },
    { tag: tags.strong, fontWeight: 'bold' },
    { tag: tags.emphasis, fontStyle: 'italic' },
    { tag: tags.strikethrough, textDecoration: 'line-through' },
    { tag: [tags.link, tags.url, tags.function(tags.variableName), tags.propertyName], color: link },
    { tag: [tags.monospace, tags.regexp, tags.escape, tags.deleted, tags.invalid], color: code },
    { tag: [tags.processingInstruction, tags.contentSeparator, tags.meta, tags.quote], color: mark },
    { tag: tags.comment, color: mark, fontStyle: 'italic' },
    { tag: [tags.keyword, tags.tagName, tags.labelName], color: keyword },
    { tag: [tags.string, tags.inserted], color: string },
    { tag: [tags.number, tags.atom, tags.bool, tags.typeName, tags.className, tags.literal], color: number },
  ]);
}

/** The colours of syntax in each theme. */
export const highlightStyles = { light: highlightStyle(palettes.light), dark: highlightStyle(palettes.dark) };
