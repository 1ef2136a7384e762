// While a keymap waits for something, so does all input: keys, text, pastes, copies and clicks. It then comes in order.
import type { EditorSelection, Extension } from '@codemirror/state';
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { readStroke } from '../keys/stroke.ts';
import { typeText } from '../keys/typing.ts';
import { echo } from '../panels/echo.ts';

/** The longest that input waits, in milliseconds. */
const patience = 4000;

/** One piece of input. A key may have the browser's paste with it. */
interface Input {
  readonly key?: KeyboardEvent;
  readonly text?: string;
  readonly copy?: string;
  paste?: DataTransfer;
  selection?: EditorSelection;
}

interface Hold {
  reasons: number;
  readonly queue: Input[];
  /** What a held copy took, which the clipboard did not have yet when a later paste was held. */
  copied?: DataTransfer;
}

const holds = new WeakMap<EditorView, Hold>();

/** The open compositions. One that began in a hold keeps it up, so that no key is played into its middle. */
const compositions = new WeakMap<EditorView, (() => void) | false>();

const queueOf = (view: EditorView): Input[] | undefined => {
  const hold = holds.get(view);
  return hold?.reasons ? hold.queue : undefined;
};

const pasteKeys = /^(Ctrl-(Shift-)?v|Shift-Insert)$/;
const copyKeys: Record<string, string> = { 'Ctrl-c': 'copy', 'Ctrl-Insert': 'copy', 'Ctrl-x': 'cut' };

function replay(view: EditorView, hold: Hold, { key, text, copy, paste, selection }: Input): void {
  // An earlier key may have opened a prompt.
  const focused = view.root.activeElement;
  const field =
    focused?.localName === 'input' && view.dom.contains(focused) ? (focused as HTMLInputElement) : undefined;
  const target = field ?? view.contentDOM;
  const send = (type: string, clipboardData: DataTransfer): boolean =>
    target.dispatchEvent(Object.assign(new Event(type, { bubbles: true, cancelable: true }), { clipboardData }));
  if (selection) view.dispatch({ selection, userEvent: 'select.pointer' });
  // What follows is the browser's own answer to a key that nothing has used.
  if (key && !target.dispatchEvent(new KeyboardEvent('keydown', key))) return;
  const stroke = key && readStroke(key);
  const copyType = copy ?? copyKeys[stroke?.name ?? ''];
  const data = copyType ? new DataTransfer() : paste && (hold.copied ?? paste);
  if (data && !send(copyType ?? 'paste', data) && copyType) {
    hold.copied = data;
    navigator.clipboard?.writeText(data.getData('text/plain')).catch(() => {});
  }
  const typed = text ?? stroke?.text ?? (field && data?.getData('text/plain'));
  if (typed && field) {
    field.setRangeText(typed, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
    field.dispatchEvent(new InputEvent('input', { data: typed }));
  } else if (typed) typeText(view, typed);
}

/**
 * Keeps the editor's input waiting until the returned function is called, and then plays it in order. If that takes too
 * long, the input is played all the same, and `excuse` is shown.
 */
export function holdKeys(view: EditorView, excuse = 'Still loading'): () => void {
  const hold = holds.get(view) ?? { reasons: 0, queue: [] };
  holds.set(view, hold);
  hold.reasons++;
  let released = false;
  const release = (): void => {
    if (released) return;
    released = true;
    clearTimeout(timer);
    hold.reasons--;
    // A replayed key may start another hold.
    while (!hold.reasons && hold.queue.length) replay(view, hold, hold.queue.shift() as Input);
    if (!hold.reasons) hold.copied = undefined;
  };
  const timer = setTimeout(() => {
    release();
    if (excuse && view.dom.isConnected) echo(view, view.state.phrase(excuse));
  }, patience);
  return release;
}

/** Whether the editor's input is being held. */
export const isHeld = (view: EditorView): boolean => !!queueOf(view);

/** Queues a key of a held editor. Returns false for a paste key, since only the browser can bring its text. */
export function queueKey(view: EditorView, key: KeyboardEvent, name: string): boolean {
  queueOf(view)?.push({ key });
  return !pasteKeys.test(name);
}

function queueCopy({ type }: Event, view: EditorView): boolean {
  // With nothing before it, the browser can do it now, which needs no permission.
  return !!queueOf(view)?.length && !!queueOf(view)?.push({ copy: type });
}

/** A composition needs the document, so its text is taken out again when it is complete. */
async function queueComposed(view: EditorView, text: string): Promise<void> {
  // Two turns, since CodeMirror reads the page's last change in a microtask that it queues after this one.
  await Promise.resolve().then();
  const release = compositions.get(view);
  compositions.delete(view);
  if (!release) return;
  const { state } = view;
  const changes = state.selection.ranges.map(({ head }) => ({ from: head - text.length, to: head }));
  if (changes.every(({ from, to }) => state.sliceDoc(from, to) === text) && queueOf(view)?.push({ text }))
    view.dispatch({ changes, userEvent: 'input.type.compose' });
  release();
}

/** Queues the input of a held editor that is not a key. */
export const heldInput: Extension = [
  EditorView.inputHandler.of((view, _from, _to, text) => !compositions.has(view) && !!queueOf(view)?.push({ text })),
  ViewPlugin.define(
    (view) => ({
      update({ changes, state, transactions }: ViewUpdate) {
        const queue = holds.get(view)?.queue ?? [];
        for (const input of queue) input.selection &&= input.selection.map(changes);
        const click = queueOf(view)?.at(-1);
        if (click?.selection && transactions.some((tr) => tr.isUserEvent('select.pointer')))
          click.selection = state.selection;
      },
    }),
    {
      eventHandlers: {
        copy: queueCopy,
        cut: queueCopy,
        paste({ clipboardData }, view) {
          const queue = queueOf(view);
          if (!queue || !clipboardData) return false;
          // The event's own data is gone once it is over.
          const paste = new DataTransfer();
          for (const type of clipboardData.types) paste.setData(type, clipboardData.getData(type));
          for (const file of Array.from(clipboardData.files)) paste.items.add(file);
          const last = queue.at(-1);
          if (last?.key && !last.paste && pasteKeys.test(readStroke(last.key)?.name ?? '')) last.paste = paste;
          else queue.push({ paste });
          return true;
        },
      },
      eventObservers: {
        // The mouse selects at once. The keys before it get their selection back, and then it has its turn.
        mousedown(_, view) {
          const queue = queueOf(view);
          const { selection } = view.state;
          if (!queue?.length) return;
          if (!queue[0]?.selection) queue.unshift({ selection });
          queue.push({ selection });
        },
        compositionstart(_, view) {
          compositions.set(view, isHeld(view) && holdKeys(view, ''));
        },
        compositionend: ({ data }, view) => void queueComposed(view, data),
      },
    },
  ),
];
