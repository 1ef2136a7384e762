import type { VimOptionValue } from '../../base/types.ts';
import { historyLength } from '../../commands/command-line.ts';
import { nroffMacros } from '../../commands/prose.ts';
import type { AddedOption, Context } from '../../context/context.ts';
import type { Definitions } from '../../context/definitions.ts';

const plain = (short: string, initial: VimOptionValue): AddedOption => ({ short, initial });

/** The options that change editing, beyond the everyday ones. */
export const editingOptions: Definitions = {
  options: {
    backspace: plain('bs', 'indent,eol,start'),
    cedit: { initial: '\x06' },
    cinwords: plain('cinw', 'if,else,while,do,for,switch'),
    cmdwinheight: plain('cwh', 7),
    comments: {
      ...plain('com', 's1:/*,mb:*,ex:*/,://,b:#,:%,:XCOMM,n:>,fb:-'),
      unset: 'fb:*,fb:-,fb:+,n:>',
    },
    completeopt: plain('cot', 'menu,preview'),
    copyindent: plain('ci', false),
    delcombine: plain('deco', false),
    dictionary: plain('dict', ''),
    digraph: plain('dg', false),
    formatlistpat: {
      ...plain('flp', '^\\s*\\d\\+[\\]:.)}\\t ]\\s*'),
      unset: '^\\s*\\d\\+\\.\\s\\+\\|^\\s*[-*+]\\s\\+',
    },
    formatoptions: { ...plain('fo', 'tcq'), unset: 'qln' },
    history: { ...plain('hi', 50), unset: historyLength },
    infercase: plain('inf', false),
    keymodel: plain('km', ''),
    magic: { initial: true },
    matchpairs: plain('mps', '(:),{:},[:]'),
    paragraphs: plain('para', nroffMacros.paragraphs),
    paste: { initial: false },
    pumheight: plain('ph', 0),
    quoteescape: plain('qe', '\\'),
    scroll: plain('scr', 0),
    sections: plain('sect', nroffMacros.sections),
    selection: plain('sel', 'inclusive'),
    selectmode: plain('slm', ''),
    smartindent: plain('si', false),
    smarttab: plain('sta', false),
    thesaurus: plain('tsr', ''),
    tildeop: plain('top', false),
    wildchar: plain('wc', 9),
    wildmode: plain('wim', 'full'),
    wildcharm: plain('wcm', 0),
    virtualedit: plain('ve', ''),
  },
};

/** Whether `formatoptions` has a flag. With `paste` it has none. */
export const formats = (vim: Context, flag: string): boolean =>
  !vim.options.paste && `${vim.option('formatoptions')}`.includes(flag);
