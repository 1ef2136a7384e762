import type { Text } from '@codemirror/state';
import { dictionaryOf, fail, globExpression, type Script, type Value } from '@markeys/vimscript';
import type { Context, Events } from '../../context/context.ts';
import { saveRepeats } from '../../ex/script.ts';
import { modeOf } from './mode.ts';

/** Vim's events. Those about other windows and files never happen here. */
export const eventNames = Object.entries({
  Buf: 'Add Create Delete Enter FilePost FilePre Hidden Leave New NewFile Read ReadCmd ReadPost ReadPre Unload WinEnter WinLeave Wipeout Write WriteCmd WritePost WritePre',
  Cmd: 'Undefined lineChanged lineEnter lineLeave winEnter winLeave',
  Complete: 'Changed Done DonePre',
  Cursor: 'Hold HoldI Moved MovedI',
  File: 'AppendCmd AppendPost AppendPre ChangedRO ChangedShell ChangedShellPost Encoding ReadCmd ReadPost ReadPre Type WriteCmd WritePost WritePre',
  Filter: 'ReadPost ReadPre WritePost WritePre',
  Insert: 'Change CharPre Enter Leave LeavePre',
  Source: 'Cmd Post Pre',
  Tab: 'Closed Enter Leave New',
  Term: 'Changed Response inalOpen inalWinOpen',
  Text: 'Changed ChangedI ChangedP ChangedT YankPost',
  Vim: 'Enter Leave LeavePre Resized Resume Suspend',
  Win: 'Closed Enter Leave New Resized Scrolled',
  '': `ColorScheme ColorSchemePre DiffUpdated DirChanged DirChangedPre EncodingChanged ExitPre FocusGained FocusLost FuncUndefined GUIEnter GUIFailed
    MenuPopup ModeChanged OptionSet QuickFixCmdPost QuickFixCmdPre QuitPre RemoteReply SafeState SafeStateAgain SessionLoadPost ShellCmdPost
    ShellFilterPost SigUSR1 SpellFileMissing StdinReadPost StdinReadPre SwapExists Syntax User`,
}).flatMap(([start, ends]) => ends.split(/\s+/).map((end) => start + end));

/** An event's name as Vim spells it. */
export const eventNamed = (written: string): string | undefined =>
  eventNames.find((name) => name.toLowerCase() === written.toLowerCase());

const synonyms: Readonly<Record<string, string>> = { bufread: 'bufreadpost', bufwrite: 'bufwritepre' };
const deepest = 10;

/** What to run for an event. */
export interface Autocommand {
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
    const insertmode = mode.startsWith('Rv') ? 'v' : vim.mode.charAt(0);
    if (isInserting && !seen.isInserting) this.fire('InsertEnter', undefined, { insertmode });
    else if (isInserting && mode[0] !== seen.mode[0]) this.fire('InsertChange', undefined, { insertmode });
    else if (seen.isInserting && !isInserting && vim.input.keys.at(-1) !== '<C-c>') this.fire('InsertLeave');
    if (mode !== seen.mode)
      this.fire('ModeChanged', `${seen.mode}:${mode}`, {
        event: dictionaryOf({ old_mode: seen.mode, new_mode: mode }),
      });
    // As in Vim, these wait until there are no more keys.
    if (vim.input.isNested || vim.input.waiting.length) return;
    if (vim.cursor !== seen.cursor || vim.doc !== seen.doc) this.fire(isInserting ? 'CursorMovedI' : 'CursorMoved');
    if (vim.doc !== seen.doc) this.fire(isInserting ? 'TextChangedI' : 'TextChanged');
    Object.assign(this.seen, { doc: vim.doc, cursor: vim.cursor });
  }

  /** What `exists('#…')` tells. */
  exists(written: string): boolean {
    if (written[0] === '#') return !!eventNamed(written.slice(1));
    const parts = written.split('#');
    const group = this.groups.has(parts[0] ?? '') ? parts.shift() : undefined;
    const [event, pattern] = parts;
    const fits = (each: Autocommand): boolean =>
      (!group || each.group === group) && each.event === eventOf(event ?? '') && (!pattern || each.pattern === pattern);
    return event ? this.all.some(fits) : !!group;
  }
}

/** An event as autocommands keep it. */
export const eventOf = (written: string): string => synonyms[written.toLowerCase()] ?? written.toLowerCase();

/** An editor's autocommands, made on first use. */
export function autocommandsOf(vim: Context): Autocommands {
  vim.settings.events ??= new Autocommands(vim);
  return vim.settings.events as Autocommands;
}
