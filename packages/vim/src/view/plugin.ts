import type { Extension } from '@codemirror/state';
import {
  Decoration,
  Direction,
  EditorView,
  layer,
  RectangleMarker,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import { promptStyles } from '@markeys/keymap-core';
import { isTyping } from '../base/marks.ts';
import { foldHead } from '../commands/folds.ts';
import { rare } from '../context/editing.ts';
import { isTallBlock } from '../engine/selection.ts';
import { composedInput } from './composition.ts';
import { type Controller, controllerOf, vimState } from './controller.ts';

const matchMark = Decoration.mark({ class: 'cm-searchMatch' });

class VimPlugin {
  decorations = Decoration.none;
  matchMarks = Decoration.none;
  #matcher: unknown;
  readonly #controller: Controller;

  constructor(view: EditorView) {
    this.#controller = controllerOf(view);
    this.#controller.reset();
    this.#controller.presenter.attach(true);
    this.#settleSoon();
  }

  /** A new vimrc, whole lines after a click, and overwriting all take a transaction, which waits for this update's end. */
  #settleSoon(): void {
    queueMicrotask(() => this.#controller.presenter.isAttached && this.#controller.act(() => {}));
  }

  update(update: ViewUpdate): void {
    const controller = this.#controller;
    const { vim, presenter } = controller;
    const { mode } = vim;
    for (const tr of update.transactions) controller.observe(tr);
    if (update.docChanged && !controller.isActing) presenter.overlay = undefined;
    if (!controller.isActing && update.transactions.length) {
      if (vim.mode !== mode || !update.transactions.every(isTyping)) controller.show();
      const hasNewEnd =
        (vim.visualKind === 'line' || vim.visualKind === 'block') &&
        update.transactions.some((tr) => tr.isUserEvent('select.pointer'));
      if (vim.settings.isStale || hasNewEnd || vim.insertion?.typedFrom !== undefined) this.#settleSoon();
    }
    if (update.viewportChanged && isTallBlock(vim)) this.#settleSoon();
    this.matchMarks = rare.editing?.matchMarks(vim) ?? Decoration.none;
    if (update.docChanged || update.viewportChanged || this.#matcher !== presenter.matcher) {
      this.#matcher = presenter.matcher;
      this.decorations = Decoration.set(
        presenter.matcher?.inView().map(({ from, to }) => matchMark.range(from, to)) ?? [],
        true,
      );
    }
  }

  destroy(): void {
    this.#controller.presenter.attach(false);
    this.#controller.reset();
  }
}

function cursorMarkers(view: EditorView): RectangleMarker[] {
  const { vim } = controllerOf(view);
  if (vim.mode === 'insert' || vim.inner) return [];
  const { scrollDOM, scaleX, scaleY } = view;
  const frame = scrollDOM.getBoundingClientRect();
  const frameLeft = view.textDirection === Direction.LTR ? frame.left : frame.right - scrollDOM.clientWidth * scaleX;
  return [foldHead(vim), ...vim.otherCursors].flatMap((pos) => {
    const at = vim.mode === 'normal' ? vim.resting(pos) : Math.min(pos, view.state.doc.length);
    const box = view.coordsForChar(at) ?? view.coordsAtPos(at);
    if (!box) return [];
    const offset =
      ((vim.isVirtual && rare.editing?.virtualOffset(vim, at, vim.goal)) || 0) * view.defaultCharacterWidth;
    const left = box.left + offset - frameLeft + scrollDOM.scrollLeft * scaleX;
    const top = box.top - frame.top + scrollDOM.scrollTop * scaleY;
    const width = (vim.isVirtual && vim.char(at) === '\t' ? 0 : box.right - box.left) || view.defaultCharacterWidth;
    return new RectangleMarker('cm-fat-cursor', left, top, width, box.bottom - box.top);
  });
}

/** The mode as CSS classes: `cm-vimNormal`, `cm-vimVisualLine`; and the library's `cm-vimMode` outside insert mode. */
function modeClasses(view: EditorView): { class: string } {
  const { mode } = controllerOf(view).vim;
  if (mode === 'insert') return { class: 'cm-vimInsert' };
  return { class: `cm-vim${mode.replace(/(?:^|\W+)(\w)/g, (_, first) => first.toUpperCase())} cm-vimMode` };
}

const completeSelection = (_event: Event, view: EditorView): void => controllerOf(view).completeSelection();

// One instance, so that a host which loads the keymap again with another handler keeps its mode and pending keys.
let extension: Extension | undefined;

/** Vim's part of an editor: its state, its cursor and its styles. */
export function vimView(): Extension {
  extension ??= [
    vimState(),
    ViewPlugin.fromClass(VimPlugin, {
      decorations: (plugin) => plugin.decorations,
      provide: (plugin) => EditorView.decorations.of((view) => view.plugin(plugin)?.matchMarks ?? Decoration.none),
    }),
    EditorView.decorations.of((view) => controllerOf(view).presenter.overlay ?? Decoration.none),
    composedInput,
    EditorView.domEventObservers({ copy: completeSelection, cut: completeSelection }),
    EditorView.editorAttributes.of(modeClasses),
    layer({
      above: true,
      class: 'cm-vimCursorLayer',
      markers: cursorMarkers,
      // Each key typed in insert mode would otherwise cost a measurement.
      update: ({ transactions, view }, dom) =>
        transactions.length > 0 && (controllerOf(view).vim.mode !== 'insert' || dom.hasChildNodes()),
    }),
    promptStyles,
    EditorView.baseTheme({
      '&.cm-vimMode .cm-cursorLayer, &.cm-vimNoNumbers .cm-gutter.cm-lineNumbers': { display: 'none !important' },
      '&.cm-vimNoWrap .cm-content': { whiteSpace: 'pre', flexShrink: 0 },
      '.cm-vimCursorLayer': { pointerEvents: 'none' },
      '.cm-fat-cursor': { boxSizing: 'border-box', border: '1px solid', opacity: 0.45 },
      '&.cm-focused .cm-fat-cursor': { background: 'currentColor' },
      '&.cm-vimReplace .cm-fat-cursor': { background: 'none', borderWidth: '0 0 3px', opacity: 1 },
      '.cm-keymapStatus': { whiteSpace: 'pre', fontWeight: 'bold' },
      '.cm-vimJumpLabel': { background: '#c4005f', color: '#fff', fontWeight: 'bold', borderRadius: '2px' },
      '.cm-vimMatch': { backgroundColor: '#ff174440' },
      '.cm-vimYankFlash': { backgroundColor: '#ff9f0066' },
      '.cm-vimPreview': { backgroundColor: '#00c85355', whiteSpace: 'pre-wrap' },
      '&light .cm-searchMatch': { backgroundColor: '#ffff0054' },
      '&dark .cm-searchMatch': { backgroundColor: '#00ffff5a' },
    }),
  ];
  return extension;
}
