import { fail } from '../base/errors.ts';
import type { Running } from '../base/running.ts';
import type { CommandParser, Interpreter, UserCommand } from '../run/interpreter.ts';
import type { UserCall } from '../run/shapes.ts';

/** What `-complete` can name. */
export const completionKinds =
  `arglist augroup behave breakpoint buffer color command compiler cscope custom customlist diff_buffer dir environment event expression file
  file_in_path filetype function help highlight history locale mapclear mapping menu messages option packadd runtime scriptnames shellcmd sign
  syntax syntime tag tag_listfiles user var`.split(/\s+/);

/** For the attributes that take a value: what that may be, and the error for anything else. */
const valueSyntax: Readonly<Record<string, [RegExp, string]>> = {
  nargs: [/^[01*?+]$/, 'E176: Invalid number of arguments'],
  range: [/^(%|-?\d*)$/, 'E178: Invalid default value for count'],
  count: [/^-?\d*$/, 'E178: Invalid default value for count'],
  addr: [/^(lines|arguments|(loaded_)?buffers|windows|tabs|quickfix|other)$/, 'E180: Invalid address type value'],
  complete: [new RegExp(`^(${completionKinds.join('|')})(,|$)`), 'E180: Invalid complete value'],
};

function checkAttribute(written: string): void {
  const [, name = '', value = ''] = /^-([^=]*)=?(.*)/.exec(written) ?? [];
  const [syntax, error] = valueSyntax[name] ?? [];
  if (!name) fail('E175: No attribute specified');
  if (!syntax && !/^-(bang|bar|buffer|reg(ister)?|keepscript)$/i.test(written))
    fail(`E181: Invalid attribute: ${written}`);
  if (!value && /addr|complete/.test(name)) fail(`E179: Argument required for -${name}`);
  if (syntax?.test(value) === false) fail(`${error}: ${value}`);
  if (name === 'complete' && value.startsWith('custom') !== value.includes(','))
    fail(
      value.includes(',')
        ? 'E468: Completion argument only allowed for custom completion'
        : 'E467: Custom completion requires a function argument',
    );
}

/** The value of one of a command's attributes; empty if it has none, and undefined if it is not there. */
const attributeIn = (attributes: string, name: string): string | undefined =>
  new RegExp(`-${name}=?(\\S*)`, 'i').exec(attributes)?.[1];

/** A command's line in the list of them. */
function describe(name: string, { attributes, text }: UserCommand): string {
  const [count, range, nargs = '0', complete = ''] = ['count', 'range', 'nargs', 'complete'].map((each) =>
    attributeIn(attributes, each),
  );
  const marks = Object.entries({ bang: '!', reg: '"', buffer: 'b', bar: '|' }).map(([each, mark]) =>
    attributeIn(attributes, each) === undefined ? '' : mark,
  );
  const address =
    count !== undefined ? `${count || 0}c`.padEnd(3).concat('?') : range === undefined ? '' : range || '.';
  return `${marks.join('').padEnd(4)}${name.padEnd(17)} ${nargs.padEnd(5)}${address.padEnd(8)}${complete.replace(/,.*/, '').padEnd(11)} ${text}`;
}

/** `:command`. */
export const defineCommand: CommandParser = (reader, bang) => {
  const attributes = reader.take(/(?:-\S*\s+)*/y) ?? '';
  const name = reader.take(/\S*/y) ?? '';
  const text = reader.skipBlanks().take(/.*/sy) ?? '';
  for (const each of attributes.match(/\S+/g) ?? []) checkAttribute(each);
  if (/(-(range|count)=\d.*){2}/.test(attributes)) fail('E177: Count cannot be specified twice');
  if (!text) {
    return (vim) => {
      const rows = [...vim.userCommands].filter(([each]) => each.startsWith(name)).sort(([a], [b]) => (a < b ? -1 : 1));
      const title = '    Name              Args Address Complete    Definition';
      vim.print(
        rows.length ? [title, ...rows.map((row) => describe(...row))].join('\n') : 'No user-defined commands found',
      );
    };
  }
  if (!/^[a-z][a-z\d]*$/i.test(name)) fail('E182: Invalid command name');
  if (name >= 'a') fail('E183: User defined commands must start with an uppercase letter');
  if (name === 'Next') fail('E841: Reserved name, cannot be used for user defined command');
  return (vim) => {
    const { script } = vim.variables.frame;
    const old = vim.userCommands.get(name);
    // A file that is read again may define its commands again.
    if (old && !bang && !(script.file && old.script === script && !vim.variables.frame.l))
      fail(`E174: Command already exists: add ! to replace it: ${name}`);
    vim.journal.note(vim.userCommands).set(name, { attributes, text, script });
  };
};

const quoted = (text: string): string => `"${text.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`;

/** Runs a command that a script has defined. */
export function runUserCommand(vim: Interpreter, name: string, call: UserCall): Running {
  const { bang, first = 1, last = first, addresses = 0 } = call;
  const { text, script, attributes } =
    vim.userCommands.get(name) ?? fail(`E492: Not an editor command: ${name} ${call.argument}`.trim());
  const attribute = (word: string): string | undefined => attributeIn(attributes, word);
  let argument = attribute('bar') === undefined ? call.argument : call.argument.trimEnd();
  const lead = (word: string, syntax: RegExp): string => {
    const found = (attribute(word) !== undefined && syntax.exec(argument)?.[0]) || '';
    argument = argument.slice(found.length).trimStart();
    return found;
  };
  const [register, count] = [lead('reg', /^[a-zA-Z"*+_-]/), lead('count', /^\d+/)];
  const nargs = attribute('nargs') ?? '0';
  if (bang && attribute('bang') === undefined) fail('E477: No ! allowed');
  if (nargs === '0' && /^[^"]/.test(argument)) fail(`E488: Trailing characters: ${argument}`);
  if (!argument && /[1+]/.test(nargs)) fail('E471: Argument required');
  const words = (): string[] =>
    /[1?]/.test(nargs)
      ? argument
        ? [argument]
        : []
      : (argument.match(/(?:\\[ \\]|\S)+/g) ?? []).map((word) => word.replace(/\\([ \\])/g, '$1'));
  const values: Record<string, string | number> = {
    args: argument,
    bang: bang ? '!' : '',
    line1: first,
    line2: count || last,
    count: count || (addresses ? last : (attribute('count') ?? attribute('range')?.replace(/^%?$/, '-1') ?? -1) || 0),
    range: addresses || Number(!!count),
    reg: register,
    register,
    mods: call.modifiers?.join(' ') ?? '',
    lt: '<',
  };
  const filled = text.replace(/<([qf]-)?([\w-]+)>/gi, (piece, how: string | undefined, word: string) => {
    vim.spendOn(argument);
    const value = Object.hasOwn(values, word.toLowerCase()) ? `${values[word.toLowerCase()]}` : undefined;
    if (value === undefined)
      return /^sid$/i.test(word) ? `<SNR>${script.id}_` : (vim.host.editor?.keyText(piece) ?? piece);
    return !how ? value : /f/i.test(how) ? words().map(quoted).join(', ') : quoted(value);
  });
  return vim.execute(filled, attribute('keepscript') === undefined ? script : undefined);
}
