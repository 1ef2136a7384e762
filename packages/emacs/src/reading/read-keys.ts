import { Facet } from '@codemirror/state';
import {
  activeKeys,
  clearEcho,
  echo,
  hideHints,
  hintsBelow,
  makeStroke,
  type SequenceStep,
  type Stroke,
  showHintsSoon,
  stepSequence,
} from '@markeys/keymap-core';
import { emacsLabel } from '../base/notation.ts';
import type { Emacs, EmacsCommand, Reading } from '../context/emacs.ts';

/** Where a stroke leads among keys that are bound outside the editor's tables. */
export interface ForeignStep {
  /** The prefix for the next stroke, if any binding goes on from here. */
  readonly chain?: string;
  /** Whether such a binding is worth waiting for. */
  readonly isHostPrefix?: boolean;
  readonly command?: EmacsCommand;
}

/** Follows a stroke through keys that are bound outside the editor's tables, and win over them. */
export const foreignKeys = Facet.define<(prefix: string, stroke: Stroke) => ForeignStep>();

/** A complete key sequence, bound or not. */
export interface Sequence {
  readonly command?: string | EmacsCommand;
  /** Its last stroke. */
  readonly stroke: Stroke;
  readonly names: readonly string[];
  readonly single: boolean;
  /** Whether it is bound only without its Shift. */
  readonly shifted: boolean;
}

const isEscape = ({ name }: Stroke): boolean => name === 'Escape' || name === 'Ctrl-[';

/** Reads one key, where ESC adds Meta to the key after it. `ESC ESC ESC` is a `C-g` whose `key` is still Escape. */
export function* readKey(onEscape?: () => void): Reading<Stroke> {
  const first = yield;
  if (!isEscape(first)) return first;
  onEscape?.();
  const next = yield;
  if (next.name === 'Ctrl-g') return next;
  if (isEscape(next)) {
    yield;
    return { ...makeStroke('g', { ctrl: true }), key: 'Escape' };
  }
  return makeStroke(next.key, { ctrl: next.ctrl, shift: next.shift || /^\p{Lu}$/u.test(next.text ?? ''), alt: true });
}

/** Reads keys until they are no prefix. A prefix is echoed, never times out, and is ended by `C-g`. */
export function* readSequence(emacs: Emacs, prompt = ''): Reading<Sequence> {
  const { view } = emacs;
  let previous: (SequenceStep & { status: 'pending' }) | undefined;
  let foreign: ForeignStep = { chain: '' };
  for (;;) {
    const typed = previous?.names ?? [];
    const stroke: Stroke = yield* readKey(() => echo(view, `${prompt}${emacsLabel([...typed, 'Escape'])}-`));
    if (previous) hideHints(view);
    const follow = (next: Stroke): SequenceStep =>
      stepSequence(emacs.state.facet(activeKeys), previous, next, ['Ctrl-g']);
    const asTyped = follow(stroke);
    if (asTyped.status === 'cancelled') emacs.fail('Quit');
    const { names } = asTyped;
    const shifted = asTyped.status === 'unbound' && !!stroke.shift && !stroke.text;
    const step = shifted ? follow(makeStroke(stroke.key, { ...stroke, shift: false })) : asTyped;
    foreign = (foreign.chain !== undefined && emacs.state.facet(foreignKeys)[0]?.(foreign.chain, stroke)) || {};
    if (foreign.command || !(step.status === 'pending' || foreign.isHostPrefix)) {
      clearEcho(view);
      const command = foreign.command ?? (step.status === 'matched' ? step.id : undefined);
      return { command, stroke, names, single: !previous, shifted };
    }
    previous = { status: 'pending', names, node: step.status === 'pending' ? step.node : new Map() };
    echo(view, `${prompt}${emacsLabel(names)}-`);
    if (step.status === 'pending') showHintsSoon(view, () => hintsBelow(emacs.state, step.node));
  }
}

/** Reads what follows `C-q`: a key, taken as a character, or a character's code in octal. */
export function* readQuoted(emacs: Emacs): Reading<string> {
  let digits = '';
  let stroke = yield;
  for (; /^[0-7]$/.test(stroke.name); stroke = yield) digits += stroke.name;
  if (digits) {
    if (stroke.name !== 'Enter') emacs.unread.unshift(stroke);
    const code = Number.parseInt(digits, 8);
    return code <= 0x10ffff ? String.fromCodePoint(code) : emacs.fail('Invalid character');
  }
  const { name, text, key } = stroke;
  if (/^Ctrl-[a-fh-z]$/.test(name)) return String.fromCharCode(key.charCodeAt(0) % 32);
  return text ?? { Enter: '\n', Tab: '\t', input: key }[name] ?? emacs.fail('Quit');
}
