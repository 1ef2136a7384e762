import type { Text } from '@codemirror/state';
import { fail, globExpression, type Script, type Value } from '@markeys/vimscript';
import type { Context, Events, ExCommand } from '../../context/context.ts';
import type { Definitions } from '../../context/definitions.ts';
import { saveRepeats } from '../../ex/script.ts';
import { modeOf } from './mode.ts';

/** All of Vim's events begin with one of these. Those about other windows and files never happen here. */
const eventSyntax =
  /^(Buf|Cmd|ColorScheme|Complete|Cursor|Diff|Dir|Encoding|Exit|File|Filter|Focus|Func|GUI|Insert|Menu|Mode|Option|Quick|Quit|Remote|Safe|Session|Shell|Sig|Source|Spell|Stdin|Swap|Syntax|Tab|Term|Text|User|Vim|Win)\w*$/i;
/** The events that happen here. */
export const firedEvents =
  `BufEnter BufReadPost BufReadPre BufWinEnter BufWritePost BufWritePre CmdlineChanged CmdlineEnter CmdlineLeave CompleteDone CompleteDonePre CursorMoved
  CursorMovedI FileType InsertCharPre InsertEnter InsertLeave InsertLeavePre ModeChanged TextChanged TextChangedI TextYankPost User VimEnter`.split(
    /\s+/,
  );

const synonyms: Readonly<Record<string, string>> = { bufread: 'bufreadpost', bufwrite: 'bufwritepre' };
const deepest = 10;

interface Autocommand {
  readonly group: string;
  readonly event: string;
  readonly pattern: string;
  readonly text: string;
  readonly script: Script;
  readonly isOnce: boolean;
  readonly isNested: boolean;
}

/** An editor's autocommands. */
export class Autocommands implements Events {
  readonly all: Autocommand[] = [];
  readonly groups = new Set<string>();
  group = '';
  /** What the running ones were fired for, the innermost last. */
  readonly running: { name: string; isNested: boolean }[] = [];
  private seen: { doc: Text; cursor: number; mode: string; isInserting: boolean };

  constructor(private readonly vim: Context) {
    this.seen = { doc: vim.doc, cursor: -1, mode: modeOf(vim), isInserting: !!vim.insertion };
  }

  has(event: string): boolean {
    const wanted = event.toLowerCase();
    return this.all.some((each) => each.event === wanted);
  }

  /** The names that a file of this kind could have. The text has none of its own. */
  private get names(): string[] {
    const { options, settings } = this.vim;
    const { name, endings = [] } = settings.dialect.fileType ?? {};
    return (name === options.filetype ? endings : [options.filetype]).map((ending) => `untitled.${ending}`);
  }

  fire(event: string, name?: string, values: Record<string, Value> = {}, group?: string): void {
    const { script } = this.vim.settings;
    const wanted = eventOf(event);
    const isBarred = this.running.at(-1)?.isNested === false && group === undefined && wanted !== 'filetype';
    if (!this.has(wanted) || isBarred || script.modifiers.includes('noautocmd')) return;
    if (
      `${script.variables.find('&eventignore')}`
        .toLowerCase()
        .split(',')
        .some((each) => each === 'all' || each === wanted)
    )
      return;
    if (this.running.length >= deepest) fail('E218: Autocommand nesting too deep');
    const names = name === undefined ? this.names : [name];
    const matches = ({ pattern }: Autocommand): boolean =>
      pattern.startsWith('<buffer') || names.some((each) => globExpression(pattern, '.*').test(each));
    const [restore, { hasFailed }] = [saveRepeats(this.vim), script];
    for (const each of this.all.filter(
      (each) => each.event === wanted && (!group || each.group === group) && matches(each),
    )) {
      if (!this.all.includes(each)) continue;
      if (each.isOnce) this.remove((other) => other === each);
      this.running.push({ name: name ?? '', isNested: each.isNested });
      try {
        const frame = { script: each.script };
        script.variables.with(values, () =>
          script.within({ onError: 'all' }, frame, () => script.finish(script.execute(each.text))),
        );
      } finally {
        this.running.pop();
        script.hasFailed = hasFailed;
      }
    }
    restore();
  }

  remove(isDoomed: (autocommand: Autocommand) => boolean): void {
    const kept = this.all.filter((each) => !isDoomed(each));
    this.vim.settings.script.journal.note(this.all).splice(0, Infinity, ...kept);
  }

  settle(): void {
    const { vim, seen } = this;
    const [mode, isInserting] = [modeOf(vim), !!vim.insertion];
    this.seen = { ...seen, mode, isInserting };
    if (isInserting !== seen.isInserting) {
      if (!isInserting) this.fire('InsertLeavePre');
      this.fire(isInserting ? 'InsertEnter' : 'InsertLeave', undefined, { insertmode: vim.mode.charAt(0) });
    }
    if (mode !== seen.mode) this.fire('ModeChanged', `${seen.mode}:${mode}`);
    // As in Vim, these wait until there are no more keys.
    if (vim.input.isNested || vim.input.waiting.length) return;
    if (vim.cursor !== seen.cursor || vim.doc !== seen.doc) this.fire(isInserting ? 'CursorMovedI' : 'CursorMoved');
    if (vim.doc !== seen.doc) this.fire(isInserting ? 'TextChangedI' : 'TextChanged');
    Object.assign(this.seen, { doc: vim.doc, cursor: vim.cursor });
  }

  /** What `exists('#…')` tells. */
  exists(written: string): boolean {
    if (written[0] === '#') return eventSyntax.test(written.slice(1));
    const parts = written.split('#');
    const group = this.groups.has(parts[0] ?? '') ? parts.shift() : undefined;
    const [event, pattern] = parts;
    const fits = (each: Autocommand): boolean =>
      (!group || each.group === group) && each.event === eventOf(event ?? '') && (!pattern || each.pattern === pattern);
    return event ? this.all.some(fits) : !!group;
  }
}

const eventOf = (written: string): string => synonyms[written.toLowerCase()] ?? written.toLowerCase();

/** An editor's autocommands, made on first use. */
export function autocommandsOf(vim: Context): Autocommands {
  vim.settings.events ??= new Autocommands(vim);
  return vim.settings.events as Autocommands;
}

/** The group, events and pattern that a command starts with, and what follows them. */
function readHead(
  { groups }: Autocommands,
  argument: string,
): [group: string | undefined, events: string[], pattern: string, rest: string] {
  const first = /^[^\s|]*/.exec(argument)?.[0] ?? '';
  const group = groups.has(first) ? first : undefined;
  const [, events = '', pattern = '', rest = ''] =
    /^\s*([^\s|"]*)\s*((?:\\\s|[^\s|"])(?:\\\s|\S)*)?\s*(.*)/s.exec(argument.slice(group?.length)) ?? [];
  const names = events.split(',').filter((each) => each && each !== '*');
  if (!names.every((each) => eventSyntax.test(each))) fail(`E216: No such group or event: ${argument}`);
  return [group, names.map(eventOf), pattern, rest];
}

const autocommand: ExCommand = (vim, { argument, bang }) => {
  const autocommands = autocommandsOf(vim);
  const { script } = vim.settings;
  const [named, events, written, rest] = readHead(autocommands, argument);
  const group = named ?? autocommands.group;
  const patterns: string[] = written.match(/(?:\{[^}]*\}|[^,])+/g) ?? [];
  const [flags = ''] = /^(?:(?:\+\+once|(?:\+\+)?nested)\s+)*/.exec(rest) ?? [];
  const text = written ? rest.slice(flags.length) : '';
  const isMeant = (each: Autocommand): boolean =>
    (!events.length || events.includes(each.event)) && (!written || patterns.includes(each.pattern));
  if (bang) autocommands.remove((each) => each.group === group && isMeant(each));
  else if (!text) {
    const listed = autocommands.all.filter((each) => (!named || each.group === named) && isMeant(each));
    vim.echo(
      [
        '--- Autocommands ---',
        ...listed.map((each) => [each.group, each.event, each.pattern, each.text].join('  ').trim()),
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
  const [group = '', events, name] = readHead(autocommands, argument.replace(/^<nomodeline>\s*/, ''));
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
