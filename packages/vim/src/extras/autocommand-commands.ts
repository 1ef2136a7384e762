import { booleanOf, dictionaryOf, fail, isTrue, toText, type Value } from '@markeys/vimscript';
import { type BuiltIns, takes } from '@markeys/vimscript/built-ins';
import type { Context, ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { type Autocommand, autocommandsOf, eventNamed, eventOf } from './state/autocommands.ts';

/** The group, events and pattern that a command starts with, and what follows them. */
function readHead(
  vim: Context,
  argument: string,
): [group: string | undefined, events: string[], pattern: string, rest: string] {
  const { groups } = autocommandsOf(vim);
  const first = /^[^\s|]*/.exec(argument)?.[0] ?? '';
  const group = groups.has(first) ? first : undefined;
  const [, events = '', pattern = '', rest = ''] =
    /^\s*([^\s|"]*)\s*((?:\\\s|[^\s|"])(?:\\\s|\S)*)?\s*(.*)/s.exec(argument.slice(group?.length)) ?? [];
  const names = events.split(',').filter((each) => each && each !== '*');
  // A vimrc may have the events of a later Vim or of Neovim, which just never happen.
  const isEvent = (name: string): unknown =>
    eventNamed(name) ?? (vim.memory.isInVimrc && /^(Buf|Cmd|Cursor|Lsp|Recording|Term|UI|Win)/.test(name));
  if (!names.every(isEvent)) fail(`E216: No such group or event: ${argument}`);
  return [group, names.map(eventOf), pattern, rest];
}

const autocommand: ExCommand = (vim, { argument, bang }) => {
  const autocommands = autocommandsOf(vim);
  const { script } = vim.settings;
  const [named, events, written, rest] = readHead(vim, argument);
  const group = named ?? autocommands.group;
  const patterns: string[] = written.match(/(?:\{[^}]*\}|[^,])+/g) ?? [];
  const [flags = ''] = /^(?:(?:\+\+once|(?:\+\+)?nested)\s+)*/.exec(rest) ?? [];
  const text = written ? rest.slice(flags.length) : '';
  if (text && !events.length) fail('E1155: Cannot define autocommands for ALL events');
  if (/(once|nested).*\1/.test(flags)) fail(`E983: Duplicate argument: ${flags}`);
  if (/^<buffer=(?!(1|abuf)>)/.test(written)) fail(`E680: ${written}: invalid buffer number`);
  const isMeant = (each: Autocommand): boolean =>
    (!events.length || events.includes(each.event)) && (!written || patterns.includes(each.pattern));
  if (bang) autocommands.remove((each) => each.group === group && isMeant(each));
  else if (!text) {
    const listed = autocommands.all.filter((each) => (!named || each.group === named) && isMeant(each));
    vim.echo(
      [
        '--- Autocommands ---',
        ...listed.flatMap((each, index) => {
          const last = listed[index - 1];
          const isSame = last?.group === each.group && last.event === each.event;
          const pattern = isSame && last.pattern === each.pattern ? '' : each.pattern.replace('<buffer>', '<buffer=1>');
          const row = `    ${pattern.length < 10 ? pattern.padEnd(10) : `${pattern}\n${' '.repeat(14)}`}${each.text}`;
          return isSame ? row : [`${each.group}  ${eventNamed(each.event) ?? each.event}`.trim(), row];
        }),
      ].join('\n'),
    );
  }
  for (const event of text ? events : []) {
    for (const pattern of patterns) {
      const [isOnce, isNested] = [flags.includes('once'), flags.includes('nested')];
      script.journal
        .note(autocommands.all)
        .push({ group, event, pattern, text, isOnce, isNested, script: script.variables.frame.script });
    }
  }
  return !written && rest[0] === '|' && script.execute(rest.slice(1));
};

const doAutocommand: ExCommand = (vim, { argument }) => {
  const autocommands = autocommandsOf(vim);
  const [group = '', events, name] = readHead(vim, argument.replace(/^<nomodeline>\s*/, ''));
  if (/(^|\s)\*\s/.test(argument) && !events.length) fail("E217: Can't execute autocommands for ALL events");
  for (const event of events) autocommands.fire(event, name || undefined, {}, group);
};

/** The commands for autocommands. */
export const autocommandCommands: Definitions = {
  exCommands: {
    'au[tocmd]': { run: autocommand, wholeLine: true },
    'aug[roup]': (vim, { argument, bang }) => {
      const autocommands = autocommandsOf(vim);
      const name = argument.trim();
      if (!name) vim.echo([...autocommands.groups].join('  '));
      else if (bang && !autocommands.groups.delete(name)) fail(`E367: No such group: "${name}"`);
      else if (!bang) autocommands.group = /^end$/i.test(name) ? '' : name;
      if (!bang && autocommands.group) autocommands.groups.add(autocommands.group);
    },
    'do[autocmd]': doAutocommand,
    'doautoa[ll]': doAutocommand,
  },
};

/** Runs `:autocmd` for each of a list of dictionaries; with `removes`, as `:autocmd!`. */
const forEach = (vim: Context, removes: boolean): BuiltIns[string] =>
  takes('l', (script, list) => {
    const { groups } = autocommandsOf(vim);
    for (const entry of list.filter((each) => each instanceof Map)) {
      const [group = '', event, pattern, cmd] = ['group', 'event', 'pattern', 'cmd'].map((key) =>
        [entry.get(key) ?? ''].flat().map(toText).join(),
      );
      const flags = ['once', 'nested'].map((key) => (isTrue(entry.get(key) ?? 0) ? `++${key} ` : '')).join('');
      if (group && removes && !groups.has(group)) fail(`E367: No such group: "${group}"`);
      if (group) groups.add(group);
      const bang = removes || isTrue(entry.get('replace') ?? 0) ? '!' : '';
      const where = entry.has('bufnr') ? `<buffer=${entry.get('bufnr')}>`.replace('=1>', '>') : pattern;
      if (removes || (event && where && cmd))
        script.finish(script.execute(`autocmd${bang} ${group} ${event || '*'} ${where} ${flags}${cmd}`));
      if (removes && !event && !where) groups.delete(group);
    }
    return booleanOf(true);
  });

/** The functions for autocommands. */
export const autocommandFunctions = (vim: Context): BuiltIns => ({
  autocmd_add: forEach(vim, false),
  autocmd_delete: forEach(vim, true),
  autocmd_get: takes('?d', (_, wanted) => {
    const { all, groups } = autocommandsOf(vim);
    const [group, event = '*', pattern] = ['group', 'event', 'pattern'].map((key) =>
      wanted?.has(key) ? toText(wanted.get(key) as Value) : undefined,
    );
    if (group && !groups.has(group)) fail(`E367: No such group: "${group}"`);
    if (event !== '*' && !eventNamed(event)) fail(`E216: No such event: ${event}`);
    return all
      .filter(
        (each) =>
          each.group === (group ?? each.group) &&
          each.pattern === (pattern ?? each.pattern) &&
          (event === '*' || each.event === eventOf(event)),
      )
      .map(({ group, event, pattern, text, isOnce, isNested }) =>
        dictionaryOf({
          group,
          event: eventNamed(event) ?? event,
          pattern,
          cmd: text,
          once: booleanOf(isOnce),
          nested: booleanOf(isNested),
        }),
      );
  }),
});
