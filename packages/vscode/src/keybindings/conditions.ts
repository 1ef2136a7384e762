// A `when` clause is decided once, for a Markdown text that has the focus and is being edited.
import type { Platform } from '@markeys/keymap-core';

const facts = new Map<string, string | boolean>([
  ...'editorTextFocus editorFocus textInputFocus inputFocus editorIsOpen editorAreaFocus foldingEnabled isWeb editorHasDocumentFormattingProvider editorHasDocumentSelectionFormattingProvider editorHasRenameProvider editorHasDefinitionProvider editorHasCompletionItemProvider true'
    .split(' ')
    .map((name): [string, boolean] => [name, true]),
  ['editorLangId', 'markdown'],
  ['resourceLangId', 'markdown'],
  ['resourceExtname', '.md'],
]);

const token = /\s*(&&|\|\||[=!]==?|=~\s*\/(?:\\.|[^/])*\/\w*|[()!]|'[^']*'|[^\s()&|!=]+)/gy;

/** Whether a clause holds. All that is not known to be so is not. Throws if it cannot be read. */
export function holds(clause: string, platform: Platform): boolean {
  const matches = [...clause.matchAll(token)];
  const tokens = matches.map(([, text = '']) => text);
  const refuse = (): never => {
    throw new SyntaxError('Its "when" cannot be read');
  };
  const take = (syntax: RegExp): string | undefined => (syntax.test(tokens[0] ?? '') ? tokens.shift() : undefined);
  const comparison = (): boolean => {
    if (take(/^!$/)) return !comparison();
    if (take(/^\($/)) return [either(), take(/^\)$/) ?? refuse()][0] === true;
    const name = take(/^[\w.:-]+$/) ?? refuse();
    const value = facts.get(name) ?? name.toLowerCase() === `is${platform}`;
    const operator = take(/^[=!]=|^=~/);
    if (!operator) return !!value;
    // The patterns that people write here are lists of names, and need not be run.
    if (operator[1] === '~') return typeof value === 'string' && operator.split(/\W+/).includes(value.replace('.', ''));
    return (`${value}` === (take(/./) ?? refuse()).replaceAll("'", '')) === (operator[0] === '=');
  };
  const chain = (operator: RegExp, read: () => boolean): boolean[] => {
    const parts = [read()];
    while (take(operator)) parts.push(read());
    return parts;
  };
  const either = (): boolean => chain(/^\|\|$/, () => chain(/^&&$/, comparison).every(Boolean)).some(Boolean);
  if (tokens.length > 200 || matches.map(([text]) => text).join('') !== clause.trimEnd()) refuse();
  const result = !tokens.length || either();
  return tokens.length ? refuse() : result;
}
