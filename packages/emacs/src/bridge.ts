// `@replit/codemirror-emacs` draws the cursor, and keeps what hosts add with `bindKey` and `addCommands`.
import type { Extension } from '@codemirror/state';
import { type Command, type EditorView, type PluginValue, ViewPlugin } from '@codemirror/view';
import { type Stroke, splitStroke, usKeyOf } from '@markeys/keymap-core';
import { EmacsHandler, emacsKeys, emacs as libraryExtensions } from '@replit/codemirror-emacs';
import { sessionOf } from './loop/session.ts';
import { type ForeignStep, foreignKeys } from './reading/read-keys.ts';
import { marks } from './state/marks.ts';

/** The library's commands that a host may name in `bindKey`, and ours that take their place. */
const replacements: Record<string, string> = {
  killLine: 'kill-line',
  killWord: 'kill-word',
  killRegion: 'kill-region',
  killRingSave: 'kill-ring-save',
  yank: 'yank',
  yankRotate: 'yank-pop',
  setMark: 'set-mark-command',
  markWord: 'mark-word',
  selectParagraph: 'mark-paragraph',
  exchangePointAndMark: 'exchange-point-and-mark',
  keyboardQuit: 'keyboard-quit',
  recenterTopBottom: 'recenter-top-bottom',
  focusCommandLine: 'execute-extended-command',
};

const handlers = new WeakMap<EditorView, EmacsHandler>();
let stockCommands: Record<string, unknown> | undefined;

/** A production bundle may have dropped the library's commands. Editors that run the stock keymap keep theirs. */
function replaceCommands(): Record<string, unknown> {
  for (const [name, id] of Object.entries(replacements)) {
    const stock = EmacsHandler.commands[name];
    const exec = (handler: EmacsHandler, args: unknown): unknown =>
      handler.view.state.field(marks, false)
        ? sessionOf(handler.view).start(args === 'left' ? `backward-${id}` : id)
        : stock?.exec(handler, args);
    EmacsHandler.commands[name] = { ...stock, exec };
  }
  EmacsHandler.commands.goOrSelect ??= {
    exec: (handler: EmacsHandler, [go, select]: Command[]) => (handler.emacsMark() ? select : go)?.(handler.view),
  };
  return { ...EmacsHandler.commands };
}

/** Takes the keys away from the library's handler, and gives it our mark in place of its own. */
function adopt(handler: EmacsHandler): void {
  const session = () => sessionOf(handler.view);
  const lastMark = (): number[] | undefined => (session().marks.mark === undefined ? undefined : [session().mark()]);
  const overrides: Partial<EmacsHandler> = {
    handleKeyboard: () => undefined,
    showCommandLine: (text) => session().say(text),
    getLastEmacsMark: lastMark,
    emacsMark: () => (session().marks.active ? lastMark() : null),
    setEmacsMark: (mark) =>
      mark ? session().place(session().point, { mark: mark[0], active: 'set' }) : session().deactivate(),
    pushEmacsMark: (mark, activate) =>
      mark ? session().pushMark(mark[0], activate ? 'set' : undefined) : session().deactivate(),
    popEmacsMark() {
      const mark = lastMark();
      const [older, ...ring] = session().marks.ring;
      session().place(session().point, { mark: older, ring, active: undefined });
      return mark;
    },
  };
  handlers.set(handler.view, Object.assign(handler, overrides));
}

/** The library's extensions, with its key handling switched off and hosts' bindings handed to ours. */
export function libraryBridge(): Extension {
  stockCommands ??= replaceCommands();
  const extensions = libraryExtensions() as Extension[];
  const plugin = extensions.find((part) => part instanceof ViewPlugin) as ViewPlugin<
    PluginValue & { em: EmacsHandler }
  >;
  return [
    extensions,
    foreignKeys.of(followLibraryKey),
    ViewPlugin.define((view) => {
      const handler = view.plugin(plugin)?.em;
      if (handler) adopt(handler);
      return {};
    }),
  ];
}

/** Sorts modifiers as `bindKey` does. */
const normalChain = (keys: string): string =>
  keys.replace(/\S+/g, (name) => [...splitStroke(name)[0].sort(), splitStroke(name)[1]].join('-'));

let stockKeys: Map<string, { command?: unknown; args?: unknown }> | undefined;

/** The names that the library may know a stroke by. It goes by physical key, so `M-<` is `M-S-,` or `M-S-Comma`. */
function libraryNames({ key, ctrl, alt, meta, shift }: Stroke): string[] {
  const held = `${ctrl ? 'C-' : ''}${meta ? 'CMD-' : ''}${alt ? 'M-' : ''}`;
  const { base = key.length === 1 ? key.toLowerCase() : key, code } = usKeyOf(key) ?? {};
  const named = { Enter: 'Return', Escape: 'Esc', Insert: 'Ins' }[key] ?? base.replace('Arrow', '');
  const withShift = held + (shift || base !== key ? 'S-' : '');
  return [withShift + named, withShift + (code ?? named), held + key];
}

/** Follows a stroke through the library's bindings, which are private but answer to `findCommand`. */
function followLibraryKey(prefix: string, stroke: Stroke): ForeignStep {
  stockKeys ??= new Map(
    Object.entries(emacsKeys).flatMap(([group, value]) =>
      group.split('|').map((keys) => [normalChain(keys), value.command ? value : { command: value }] as const),
    ),
  );
  for (const name of new Set(libraryNames(stroke))) {
    const probe = { $data: { keyChain: prefix }, pushEmacsMark() {} };
    const found = EmacsHandler.prototype.findCommand.call(probe as unknown as EmacsHandler, [name, '', '']);
    const chain = `${prefix} ${name}`.trim();
    if (probe.$data.keyChain) return { chain, isHostPrefix: !/^C-(S-)?x$/.test(chain) };
    if (!found || found.command === 'null') continue;
    const stock = stockKeys.get(chain);
    const stockCommand = typeof stock?.command === 'string' ? stockCommands?.[stock.command] : stock?.command;
    if (stockCommand === found.command && stock?.args === found.args) continue;
    return {
      command: (emacs) =>
        emacs.withView((view) =>
          EmacsHandler.execCommand(found.command, handlers.get(view) as EmacsHandler, found.args, emacs.count),
        ),
    };
  }
  return {};
}
