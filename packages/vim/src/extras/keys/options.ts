import { fail } from '@markeys/vimscript';
import type { VimOptionValue } from '../../base/types.ts';
import { historyLength } from '../../commands/command-line.ts';
import { nroffMacros } from '../../commands/prose.ts';
import type { AddedOption, Context } from '../../context/context.ts';
import type { Definitions } from '../../context/definitions.ts';

/** An option whose value has to match an expression. */
const checked = (short: string, initial: VimOptionValue, valid: RegExp): AddedOption => ({
  short,
  initial,
  onChange: (_vim, value) => valid.test(`${value}`) || fail(`E474: Invalid argument: ${short}=${value}`),
});

const listOf = (words: string): RegExp => new RegExp(`^((${words})(,|$))*$`, 'u');
const plain = (short: string, initial: VimOptionValue): AddedOption => ({ short, initial });

/** The options that change editing, beyond the everyday ones. */
export const editingOptions: Definitions = {
  options: {
    backspace: checked('bs', 'indent,eol,start', listOf('indent|eol|start|nostop|[0-3]')),
    cedit: { initial: '\x06' },
    cinwords: plain('cinw', 'if,else,while,do,for,switch'),
    cmdwinheight: plain('cwh', 7),
    comments: {
      ...checked(
        'com',
        's1:/*,mb:*,ex:*/,://,b:#,:%,:XCOMM,n:>,fb:-',
        listOf('[nbfsmelrOx\\d-]*:(\\\\.|[^,\\\\])+\\\\?'),
      ),
      unset: 'fb:*,fb:-,fb:+,n:>',
    },
    completeopt: checked(
      'cot',
      'menu,preview',
      listOf('menu|menuone|longest|preview|popup|popuphidden|noinsert|noselect'),
    ),
    copyindent: plain('ci', false),
    delcombine: plain('deco', false),
    dictionary: plain('dict', ''),
    digraph: plain('dg', false),
    formatlistpat: {
      ...plain('flp', '^\\s*\\d\\+[\\]:.)}\\t ]\\s*'),
      unset: '^\\s*\\d\\+\\.\\s\\+\\|^\\s*[-*+]\\s\\+',
    },
    formatoptions: { ...checked('fo', 'tcq', /^[tcro/qwan2vblmMB1jp\],]*$/), unset: 'qln' },
    history: { ...checked('hi', 50, /^(\d{1,4}|10000)$/), unset: historyLength },
    infercase: plain('inf', false),
    keymodel: checked('km', '', listOf('startsel|stopsel')),
    matchpairs: checked('mps', '(:),{:},[:]', listOf('.:.')),
    paragraphs: plain('para', nroffMacros.paragraphs),
    paste: { initial: false },
    pumheight: plain('ph', 0),
    quoteescape: plain('qe', '\\'),
    scroll: plain('scr', 0),
    sections: plain('sect', nroffMacros.sections),
    selection: checked('sel', 'inclusive', /^(inclusive|exclusive|old)$/),
    selectmode: checked('slm', '', listOf('mouse|key|cmd')),
    smartindent: plain('si', false),
    smarttab: plain('sta', false),
    thesaurus: plain('tsr', ''),
    tildeop: plain('top', false),
    wildcharm: plain('wcm', 0),
    virtualedit: checked('ve', '', listOf('block|insert|all|onemore|none|NONE')),
  },
};

/** Whether `formatoptions` has a flag. With `paste` it has none. */
export const formats = (vim: Context, flag: string): boolean =>
  !vim.options.paste && `${vim.option('formatoptions')}`.includes(flag);
