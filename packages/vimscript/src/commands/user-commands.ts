import { fail } from '../base/errors.ts';
import type { Running } from '../base/running.ts';
import type { CommandParser, Interpreter } from '../run/interpreter.ts';
import type { UserCall } from '../run/shapes.ts';

const attributeSyntax =
  /^-(bang|bar|buffer|register|keepscript|nargs=[01*?+]|range(=%|=-?\d+)?|count(=-?\d+)?|(complete|addr)=\S+)$/i;

/** `:command`. */
export const defineCommand: CommandParser = (reader, bang) => {
  const attributes = reader.take(/(?:-\S+\s+)*/y) ?? '';
  const name = reader.take(/\S*/y) ?? '';
  const text = reader.skipBlanks().take(/.*/sy) ?? '';
  const wrong = attributes.match(/\S+/g)?.find((each) => !attributeSyntax.test(each));
  if (wrong)
    fail(`${wrong.startsWith('-nargs') ? 'E176: Invalid number of arguments' : 'E181: Invalid attribute'}: ${wrong}`);
  if (!text) {
    return (vim) => {
      const rows = [...vim.userCommands].filter(([each]) => each.startsWith(name));
      vim.print(rows.map(([each, { text }]) => `${each}  ${text}`).join('\n') || 'No user-defined commands found');
    };
  }
  if (!/^[A-Z]/.test(name)) fail('E183: User defined commands must start with an uppercase letter');
  if (!/^[A-Za-z\d]*$/.test(name)) fail('E182: Invalid command name');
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
  const attribute = (word: string): string | undefined => new RegExp(`-${word}=?(\\S*)`, 'i').exec(attributes)?.[1];
  let argument = attribute('bar') === undefined ? call.argument : call.argument.trimEnd();
  const lead = (word: string, syntax: RegExp): string => {
    const found = (attribute(word) !== undefined && syntax.exec(argument)?.[0]) || '';
    argument = argument.slice(found.length).trimStart();
    return found;
  };
  const [register, count] = [lead('register', /^[a-zA-Z"*+_-]/), lead('count', /^\d+/)];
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
    range: addresses,
    reg: register,
    register,
    mods: '',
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
