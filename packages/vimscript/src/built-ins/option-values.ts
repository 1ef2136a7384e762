// What Vim's options may be set to.
import { fail } from '../base/errors.ts';

const oneOf = (words: string): RegExp => new RegExp(`^(${words})$`, 'u');
const listOf = (words: string): RegExp => new RegExp(`^((${words})(,|$))*$`, 'u');
const characterList = listOf('\\^?(1?\\d\\d?|2[0-4]\\d|25[0-5]|\\D)(-(1?\\d\\d?|2[0-4]\\d|25[0-5]|\\D))?');
const fileName = /^[\w.-]*$/;

const forms = new Map<string, RegExp>(
  Object.entries({
    ambiwidth: oneOf('single|double'),
    background: oneOf('light|dark'),
    backspace: listOf('indent|eol|start|nostop|[0-3]'),
    backupcopy: listOf('yes|no|auto|breaksymlink|breakhardlink'),
    belloff: listOf(
      'all|backspace|cursor|complete|copy|ctrlg|error|esc|ex|hangul|insertmode|lang|mess|showmatch|operator|register|shell|spell|term|wildmode',
    ),
    bufhidden: oneOf('|hide|unload|delete|wipe'),
    buftype: oneOf('|nofile|nowrite|acwrite|quickfix|help|terminal|prompt|popup'),
    casemap: listOf('internal|keepascii'),
    cedit: oneOf('|[\\0-\\x1f]|<.+>|\\^.|\\x80.+'),
    colorcolumn: listOf('[-+]?\\d+'),
    completeopt: listOf('menu|menuone|longest|preview|popup|popuphidden|noinsert|noselect'),
    conceallevel: oneOf('[0-3]'),
    cursorlineopt: listOf('line|screenline|number|both'),
    debug: listOf('msg|throw|beep'),
    display: listOf('lastline|truncate|uhex'),
    eadirection: oneOf('ver|hor|both'),
    fileformat: oneOf('unix|dos|mac'),
    fileformats: listOf('unix|dos|mac'),
    filetype: fileName,
    fillchars: listOf('(stl|stlnc|vert|fold|foldopen|foldclose|foldsep|diff|eob|lastline):.'),
    foldclose: oneOf('|all'),
    foldcolumn: oneOf('\\d|1[0-2]'),
    foldmarker: oneOf('[^,]+,.+'),
    foldmethod: oneOf('manual|indent|expr|marker|syntax|diff'),
    foldopen: listOf('all|block|hor|insert|jump|mark|percent|quickfix|search|tag|undo'),
    history: oneOf('\\d{1,4}|10000'),
    isfname: characterList,
    isident: characterList,
    iskeyword: characterList,
    isprint: characterList,
    keymodel: listOf('startsel|stopsel'),
    listchars: listOf(
      '(eol|space|lead|trail|extends|precedes|conceal|nbsp):(.|\\\\[xuU]\\w+)|tab:.{2,3}|(lead)?multispace:[^,]+',
    ),
    matchpairs: listOf('.:.'),
    mousemodel: oneOf('extend|popup|popup_setpos'),
    regexpengine: oneOf('[0-2]'),
    scrollopt: listOf('ver|hor|jump'),
    selection: oneOf('inclusive|exclusive|old'),
    selectmode: listOf('mouse|key|cmd'),
    sessionoptions: listOf(
      'blank|buffers|curdir|folds|globals|help|localoptions|options|resize|sesdir|skiprtp|slash|tabpages|terminal|unix|winpos|winsize',
    ),
    signcolumn: oneOf('auto|no|yes|number'),
    switchbuf: listOf('useopen|usetab|split|vsplit|newtab|uselast'),
    syntax: fileName,
    tagcase: oneOf('|followic|followscs|ignore|match|smart'),
    virtualedit: listOf('block|insert|all|onemore|none|NONE'),
    wildmode: listOf('((full|longest|list|lastused):?)*'),
    wildoptions: listOf('fuzzy|pum|tagfile'),
  }),
);

/** The options that are strings of flags, each with what finds a wrong one. */
const wrongFlags = new Map(
  Object.entries({
    complete: /(?<=^|(?<!\\),)[^.wbuUksidt\],]/,
    concealcursor: /[^nvic]/,
    cpoptions: /[^aAbBcCdDeEfFgHiIjJkKlLmMnoOpPqrRsStuvwWxXyZ$!%*+<>;#{|&/\\.-]/,
    formatoptions: /[^tcro/qwan2vblmMB1jp\],]/,
    mouse: /[^anvichr]/,
    shortmess: /[^rmfixlnwaWtToOsAIcCqFS]/,
    whichwrap: /[^bshl<>~[\],]/,
  }),
);

const neverNegative = oneOf(
  'conceallevel|foldcolumn|helpheight|history|scrolljump|sidescroll|titlelen|update(time|count)|winmin\\w+|wrapmargin',
);
const alwaysPositive = oneOf('cmdheight|cmdwinheight|numberwidth|winheight|winwidth');

function faultOfComments(value: string): string {
  for (const part of value.match(/(?:\\.|[^,])+/g) ?? []) {
    const wrong = /^[^:]*?([^nbfsmelrOx\d:-])/.exec(part)?.[1];
    if (wrong) return `E539: Illegal character <${wrong}>`;
    if (!/:./.test(part)) return part.includes(':') ? 'E525: Zero length string' : 'E524: Missing colon';
  }
  return '';
}

function faultOf(name: string, value: string): string {
  const flag = wrongFlags.get(name)?.exec(value)?.[0];
  if (flag) return `E539: Illegal character <${flag}>`;
  if (name === 'comments') return faultOfComments(value);
  if (name === 'commentstring' && value && !value.includes('%s'))
    return "E537: 'commentstring' must be empty or contain %s";
  if (name === 'foldmarker' && !value.includes(',')) return 'E536: Comma required';
  if (name === 'scroll' && Number(value) < 0) return 'E49: Invalid scroll size';
  if (Number(value) < (alwaysPositive.test(name) ? 1 : neverNegative.test(name) ? 0 : -Infinity))
    return 'E487: Argument must be positive';
  return forms.get(name)?.test(value) === false ? 'E474: Invalid argument' : '';
}

/** Fails if Vim would refuse a value. */
export function checkOption(name: string, value: string): void {
  const fault = faultOf(name, value);
  if (fault) fail(`${fault}: ${name}=${value}`);
}
