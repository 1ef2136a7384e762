import {
  activeKeys,
  clearEcho,
  echo,
  followStroke,
  hideHints,
  hintsBelow,
  type KeyTrie,
  makeStroke,
  type Stroke,
  showHintsSoon,
} from '@markeys/keymap-core';
import { emacsLabel } from '../base/notation.ts';
import { followLibraryKey } from '../library.ts';
import type { EmacsCommand, Reading, Session } from '../loop/session.ts';

/** A complete key sequence, bound or not. */
export interface Sequence {
  readonly command?: string | EmacsCommand;
  /** Its last stroke. */
  readonly stroke: Stroke;
  readonly label: string;
  readonly single: boolean;
  /** Whether it is bound only without its Shift. */
  readonly shifted: boolean;
}

const isEscape = ({ name }: Stroke): boolean => name === 'Escape' || name === 'Ctrl-[';

/** Reads one key, where ESC adds Meta to the key after it. */
export function* readKey(onEscape?: () => void): Reading<Stroke> {
  const first = yield;
  if (!isEscape(first)) return first;
  onEscape?.();
  const next = yield;
  if (next.name === 'Ctrl-g' || isEscape(next)) return makeStroke('g', { ctrl: true });
  return makeStroke(next.key, { ctrl: next.ctrl, shift: next.shift || /^\p{Lu}$/u.test(next.text ?? ''), alt: true });
}

/** Reads keys until they are no prefix. A prefix is echoed, never times out, and is ended by `C-g`. */
export function* readSequence(emacs: Session, prompt = ''): Reading<Sequence> {
  const { view } = emacs;
  const names: string[] = [];
  let node: KeyTrie | undefined;
  let libraryChain: string | undefined = '';
  for (;;) {
    const stroke: Stroke = yield* readKey(() => echo(view, `${prompt}${emacsLabel([...names, 'Escape'])}-`));
    if (names.length) {
      hideHints(view);
      if (stroke.name === 'Ctrl-g') emacs.fail('Quit');
    } else node = emacs.state.facet(activeKeys);
    names.push(stroke.name);
    const label = emacsLabel(names);
    let next = node && followStroke(node, stroke);
    const shifted = next === undefined && !!stroke.shift && !stroke.text;
    if (shifted && node) next = followStroke(node, makeStroke(stroke.key, { ...stroke, shift: false }));
    const library: ReturnType<typeof followLibraryKey> =
      libraryChain === undefined ? {} : followLibraryKey(libraryChain, stroke);
    libraryChain = library.chain;
    node = next instanceof Map ? next : undefined;
    if (library.command || !(node || library.isHostPrefix)) {
      clearEcho(view);
      const command = library.command ?? (typeof next === 'string' ? next : undefined);
      return { command, stroke, label, single: names.length === 1, shifted };
    }
    echo(view, `${prompt}${label}-`);
    const below = node;
    if (below) showHintsSoon(view, () => hintsBelow(emacs.state, below));
  }
}
