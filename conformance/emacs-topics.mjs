// Key sequences by topic, and the kinds of block that record-emacs-topics.mjs makes documents of.

/** Makers of blocks. `pick` chooses one of its arguments, and `words` gives some text. */
export function blockMakers(pick) {
  const word = () => pick(...'red fox hen barn gate Red oats plough tent_peg well-worn barley redder (dry) field.'.split(' '));
  const words = (count = pick(1, 2, 3, 4)) => Array.from({ length: count }, word).join(' ');
  const plain = () => pick('oats', 'old barn', 'Winter wheat', 'the top field');
  const some = (make, counts = [1, 2, 3]) => Array.from({ length: pick(...counts) }, (_, index) => make(index)).join('\n');
  const child = (indent) => pick('', '', '', `\n${indent}${words()}`, `\n${indent}- ${words()}`, `\n${indent}1. ${words()}`);
  const inLine = (markup) => `${pick('', `${plain()} `)}${markup}${pick('', '.', ` ${plain()}`)}`;
  return {
    text: () => some(() => words(pick(2, 4, 6))),
    long: () => pick('', '- ', '> ', '1. ', '  ') + words(pick(12, 20, 28)),
    ragged: () => some(() => pick('', '', '  ', '    ', '\t') + words() + pick('', '', '  ', '\t'), [2, 3, 4]),
    pairs: () => some(() => `${plain()} ${pick('=', '=', ',')} ${pick(3, 12, 7, 100)}`, [3, 4, 5]),
    brackets: () => `${words()} (${plain()} [${plain()}]) ${word()} {${plain()}} "${plain()}" ${word()}`,
    heading: () => `${pick('#', '##', '##', '###')} ${plain()}${pick('', '', '', ' ##')}`,
    section: () => `${pick('#', '##', '##', '###')} ${plain()}${pick('\n', '\n\n')}${words()}`,
    setext: () => `${plain()}\n${pick('===', '-----', '========')}`,
    bullets: (bullet = pick('-', '*', '+')) => some(() => `${bullet} ${words()}${child('  ')}`, [2, 3]),
    numbers: (start = pick(1, 1, 3, 8)) => some((index) => `${start + index}. ${words()}${child('   ')}`, [2, 3]),
    tasks: () => some(() => `- [${pick(' ', 'x')}] ${words()}`),
    quote: () => some(() => `> ${words()}`),
    fence: (marks = pick('```', '~~~')) => `${marks}\n${some(() => words())}${pick('', '\n\nend')}\n${marks}`,
    code: () => `Run:\n\n${some(() => `    ${words()}`)}`,
    rule: () => pick('---', '* * *', '*****'),
    table: () => `| ${plain()} | n |\n|---|--:|\n${some(() => `| ${plain()} | ${pick(1, 25, 300)} |`)}`,
    terms: () => `${plain()}\n${pick(`: ${words()}\n  ${words()}`, `:   ${words()}\n    ${words()}`)}`,
    inline: () => inLine(pick('**$**', '__$__', '*$*', '_$_', '`$`', '~~$~~', '<kbd>$</kbd>').replace('$', plain())),
    wiki: () => inLine(pick(`[[${plain()}]]`, `[[${plain()}|${plain()}]]`)),
    link: () => inLine(pick(`[${plain()}](https://a.example/x)`, `[${plain()}](b.md "Title")`, `![${plain()}](c.png)`)),
    url: () => inLine(pick('https://a.example/y', '<https://a.example/z>')),
    reference: (label = pick('r', 'map', '2')) =>
      `${inLine(`[${plain()}][${label}]`)}\n\n[${label}]: https://a.example/r${pick('', ' "Title"')}`,
    footnote: (label = pick('1', '2', 'n')) =>
      `${plain()}[^${label}]${pick('', '. More')}\n\n[^${label}]: ${words()}${pick('', `\n    ${words()}`)}`,
  };
}

const commands = (names) => names.split(/\s+/).map((name) => `M-x ${name} RET`);
const blocks = 'text heading section setext bullets numbers quote fence code rule table';
const replacing = ['y n y q', 'y y u q', 'y y U q', 'n ^ y q', ', q', ', n y .', 'y e C-a C-k ox RET q', 'n !', 'SPC DEL RET'];

/** Each topic's kinds of block and keys. With `region`, a case starts with a selection, of characters or of lines. */
export const topics = [
  { group: 'escape', kinds: 'text', keys: ['M-x ab', 'C-s re', 'C-SPC C-f', 'C-u 3', 'M-% re', 'M-% e RET x RET', 'M-g g', 'C-x SPC C-f'].flatMap((keys) => [`${keys} ESC ESC ESC z`, `${keys} C-g z`]) },
  { group: 'rectangle-mark', kinds: 'text pairs', keys: ['C-w', 'M-w C-e C-y', 'C-w C-y', 'DEL', 'C-d', 'C-t ab RET', 'C-o', 'C-x C-u', 'C-x r c', 'C-x r N', 'C-x C-x C-w', 'z', 'C-x r k C-x r y'].flatMap((keys) => [`C-x SPC C-n C-f C-f ${keys}`, `C-x SPC C-p C-b ${keys}`]) },
  { group: 'fold', kinds: 'section', start: /^#/, keys: ['TAB', 'TAB TAB', 'C-a TAB C-k', 'C-a TAB C-k C-y', 'TAB C-S-<backspace>', 'TAB C-n', 'TAB C-e', 'TAB C-n C-k', 'TAB C-SPC C-n C-w', 'TAB TAB TAB C-n', 'TAB C-c C-n', 'TAB C-c <down>', '<backtab> C-n', '<backtab> <backtab> C-n', 'TAB C-SPC C-e C-w'] },
  { group: 'minibuffer-quote', kinds: 'ragged pairs', keys: ['M-< M-% SPC RET C-q C-j RET !', 'M-% C-q C-j RET , RET !', 'M-< M-% C-q TAB RET > RET !', 'M-< C-s C-q C-j RET', 'M-< C-M-% SPC * C-q C-j + RET C-q C-j RET !', 'M-< M-% e RET C-q 1 0 1 RET RET y q'] },
  { group: 'query-replace', kinds: 'text', keys: [...replacing.map((keys) => `M-< M-% e RET o RET ${keys}`), 'M-< M-% red RET blue RET !', 'M-< C-u M-% red RET blue RET !', 'M-> M-- M-% e RET o RET y y q', 'M-< M-% e RET o RET . M-% RET !', 'M-< M-% e RET o RET y C-r C-f C-M-c y q', 'M-< M-% e RET o RET C-w z C-M-c q', 'M-< M-% e RET o RET y C-e'] },
  { group: 'empty-match', kinds: 'text ragged', keys: ['^', '$', '.*', 'e*', '\\b', '^ SPC *', 'SPC *$', '\\<', '\\w*'].flatMap((source) => [`M-x replace-regexp RET ${source} RET - \\& - RET`, `C-M-% ${source} RET - RET y n y q`]) },
  { group: 'isearch', kinds: 'text', keys: ['M-s C-e', 'C-M-d', 'M-e d RET', 'C-M-y', 'C-M-w', 'C-w', 'C-u 2 C-s', 'M-s w', 'M-s w C-s', 'M-s _ C-s', 'M-c C-s', 'M-s M-<', 'M-s M->', 'C-s DEL', 'C-r C-r', 'M-r . C-s'].map((keys) => `M-< C-s re ${keys} RET`).concat('M-s . C-s RET', 'M-< M-s w red RET', 'M-< M-s _ red RET', 'M-> C-r e C-M-y RET', 'M-< C-s e M-% o RET y q', 'M-< C-s RET e RET') },
  { group: 'lines', kinds: 'pairs ragged text', region: 'lines', keys: [...commands('sort-lines reverse-region delete-duplicate-lines delete-trailing-whitespace whitespace-cleanup sort-fields sort-paragraphs untabify center-region downcase-region upcase-initials-region'), 'C-u M-x sort-lines RET', 'C-u - 1 M-x sort-numeric-fields RET', 'M-x align-regexp RET = RET', 'M-x flush-lines RET o RET', 'M-x keep-lines RET o RET'] },
  { group: 'lines', kinds: 'pairs ragged text', keys: [...commands('delete-trailing-whitespace whitespace-cleanup center-line cycle-spacing'), 'M-x flush-lines RET ^$ RET', 'M-x keep-lines RET o RET', 'C-x h M-x sort-lines RET'] },
  { group: 'indent', kinds: 'text bullets numbers ragged code', at: 'indentation', keys: ['TAB', 'TAB TAB', 'TAB TAB TAB', 'DEL', 'DEL DEL', 'RET', 'M-i', 'M-j', 'C-M-o', 'M-x markdown-indent-line RET', 'M-x indent-relative RET'] },
  { group: 'indent', kinds: 'text bullets numbers ragged', region: 'lines', keys: ['C-c >', 'C-c <', 'C-c > C-c >', 'C-u 3 C-x TAB', 'C-u - 2 C-x TAB', 'C-x TAB <right> <right> C-e', 'C-M-\\'] },
  { group: 'markdown-do', kinds: 'text heading setext bullets tasks link url reference footnote table inline', keys: ['C-c C-d', 'C-c C-d', 'C-c C-d', 'C-c C-d', 'C-c C-d', 'C-c C-d', ...commands('markdown-footnote-goto-text markdown-footnote-return markdown-reference-goto-definition')] },
  { group: 'undo', kinds: 'text', keys: ['DEL DEL DEL C-/', 'C-d C-d C-/', 'abc SPC def C-/', 'ab RET cd C-/', 'ab C-b cd C-/', 'M-d M-d C-/', 'C-k C-y C-/ C-/', 'x C-/ C-f C-/', 'M-u M-u C-/ C-/ C-e C-/', 'M-DEL C-/ C-?', 'x M-> y C-SPC C-a C-/', 'x M-< y C-a C-SPC C-e C-/', 'M-t C-/', 'C-o C-/', 'thequickbrownfoxjumpsoverthedog C-/', 'C-c C-s b C-/', 'ab DEL DEL C-/ C-/'] },
  { group: 'sexp', kinds: 'brackets link inline', keys: ['C-M-f', 'C-M-b', 'C-M-k', 'C-M-SPC', 'C-M-SPC C-M-SPC', 'C-M-t', 'C-M-u', 'C-M-d', 'C-M-n', 'C-M-p', 'C-u 2 C-M-f', 'M-- C-M-k', 'M-(', 'C-M-SPC M-(', 'C-M-SPC C-c C-s b'] },
  { group: 'fill', kinds: 'long text terms footnote bullets quote', keys: ['M-q', 'C-u 20 C-x f M-q', 'C-x h M-x fill-region RET', 'C-e M-j x', 'M-j', 'C-M-o', 'C-u 30 C-x f M-x auto-fill-mode RET C-e SPC sow SPC the SPC winter SPC barley SPC by SPC the SPC gate', 'M-x markdown-fill-paragraph RET'] },
  { group: 'paragraph', kinds: blocks, tight: true, keys: ['M-}', 'M-{', 'M-} M-}', 'M-{ M-{', 'C-M-}', 'C-M-{', 'C-u 2 C-M-}', 'M-h', 'M-h M-h', 'C-c M-h', 'C-M-h', 'C-M-a', 'C-M-e', 'C-x C-p', ...commands('markdown-end-of-text-block markdown-beginning-of-text-block markdown-mark-text-block markdown-kill-block kill-paragraph')] },
  { group: 'insert', kinds: 'text bullets', keys: ['C-x 8 " u', 'C-x 8 ~ n', 'C-x 8 C', 'C-x 8 1 / 2', 'C-x 8 a >', 'C-x 8 RET 2192 RET', 'C-x 8 RET BULLET RET', 'C-q 1 4 1 z', 'C-q TAB', 'C-x C-;', 'C-x C-; C-p C-x C-;', 'M-; x', 'C-SPC C-e M-;', 'C-a C-SPC C-n C-n M-;', 'M-x join-line RET'] },
  { group: 'dabbrev', kinds: 'text', keys: ['r', 'R', 'ba', 'BA', 'f', 'te'].flatMap((start) => ['M-/', 'M-/ M-/', 'M-/ SPC M-/'].map((keys) => `C-e SPC ${start} ${keys}`)) },
  { group: 'link', kinds: 'link url reference', start: /\]\(|\]\[|^[^[]*:\/\//, at: 'markup', keys: ['C-c C-l RET RET RET', 'C-c C-l C-a C-k d.md RET RET RET', 'C-c C-l RET C-a C-k new RET RET', 'C-c C-l C-a C-k [k] RET RET RET RET', 'C-c C-l C-a C-k d.md RET RET C-a C-k T RET', 'C-c C-a u', 'M-n', 'M-p'] },
  { group: 'kill-thing', kinds: 'inline link url reference footnote wiki heading setext rule bullets', at: 'markup', keys: ['C-c C-k', 'C-c C-k', 'C-c C-k', 'C-c C-k', 'C-c C-k M-> C-y', 'C-c C-k M-> C-y', 'M-x markdown-footnote-kill RET'] },
  { group: 'block', kinds: 'text bullets numbers', keys: ['C-c C-s -', 'C-c C-s C RET', 'C-e RET C-c C-s C RET', 'C-c C-s C js RET', 'C-c C-s F Hi RET', 'C-c C-s f x'] },
  { group: 'block', kinds: 'text bullets pairs', region: 'any', keys: ['C-c C-s Q', 'C-c C-s P', 'C-c C-s q', 'C-c C-s p', 'C-c C-s C RET', 'C-c C-s F Hi RET', 'C-c C-c |'] },
  { group: 'heading', kinds: 'section heading setext text', keys: ['C-c C--', 'C-c C-=', 'C-c C-]', 'C-c C-c ]', 'C-c C-s 3', 'C-c C-s !', 'C-c C-s h', 'C-c <up>', 'C-c <down>', ...commands('markdown-promote-subtree markdown-demote-subtree markdown-move-subtree-up markdown-move-subtree-down markdown-remove-header markdown-up-heading markdown-next-visible-heading markdown-previous-visible-heading markdown-forward-same-level markdown-backward-same-level markdown-back-to-heading markdown-kill-outline')] },
  { group: 'heading', kinds: 'text', region: 'any', keys: ['C-c C-s 1', 'C-c C-s 2', 'C-c C-s @', 'C-c C-s h'] },
  { group: 'inline', kinds: 'inline wiki text', at: 'markup', keys: ['b', 'i', 'c', 'd', 'k', 'w'].map((key) => `C-c C-s ${key}`).concat('C-c C--', 'C-c C-=', 'C-c C-a w') },
  { group: 'inline', kinds: 'text', region: 'words', keys: ['b', 'i', 'c', 'd', 'k', 'w'].map((key) => `C-c C-s ${key}`).concat('C-c C-a u') },
  { group: 'list', kinds: 'bullets numbers tasks', keys: ['C-e M-RET', 'M-RET', 'C-e C-u M-RET', 'C-e C-u C-u M-RET', 'C-c C-s [', 'C-e RET C-c C-s [', 'C-c C-c n', 'C-c C-x C-x', ...commands('markdown-up-list markdown-beginning-of-list markdown-end-of-list markdown-demote-list-item markdown-promote-list-item markdown-move-list-item-up markdown-move-list-item-down')] },
  { group: 'table', kinds: 'table', start: /^\| /, keys: commands('markdown-table-align markdown-table-forward-cell markdown-table-backward-cell markdown-table-next-row markdown-table-move-column-left markdown-table-move-column-right markdown-table-move-row-down') },
  { group: 'macro', kinds: 'pairs text', keys: ['C-x C-k C-k', 'C-x C-k C-k C-k', 'C-SPC M-> C-x C-k r', 'C-x ( z C-x ) C-x C-k C-p C-k', 'C-x ( z C-x ) C-x C-k C-l', 'C-x C-k n mine RET M-x mine RET', 'C-x C-k b 1 C-x C-k 1', 'C-x C-k x r C-x r j r', 'C-u C-x ( z C-x ) C-x e', 'C-x ( z C-x ) C-x C-k C-d C-x e'].map((keys) => `C-x ( C-e ; C-f C-x ) ${keys}`).concat('C-x C-k C-c 5 RET C-x ( C-x C-k C-i C-x ) C-x e e', 'C-x C-k C-f %02d RET <f3> <f3> <f4> <f4>', 'C-x ( C-x C-k TAB C-x C-k C-a 2 RET C-x ) C-x e') },
  { group: 'mark', kinds: 'text', keys: ['C-SPC C-SPC C-e C-x C-SPC', 'C-SPC C-SPC M-f C-SPC C-SPC M-f C-u C-SPC C-u C-SPC', 'M-> C-x C-x', 'M-< C-u C-SPC', 'M-@ M-@', 'M-x mark-end-of-sentence RET'] },
  { group: 'narrowing', kinds: 'section text', keys: ['C-SPC C-n C-e C-x n n', 'C-x n b', 'C-x n s', 'C-x n d'].flatMap((keys) => [`${keys} M-< x`, `${keys} M-> x C-x n w M->`, `${keys} C-x h C-w`]) },
  { group: 'subword', kinds: 'text', keys: ['M-b', 'M-b M-b M-f', 'M-DEL', 'M-b M-b M-d', 'M-b M-b M-u', 'M-b M-t', 'M-b M-b M-b M-@'].map((keys) => `M-x subword-mode RET SPC getHTMLTextNow ${keys}`) },
];
