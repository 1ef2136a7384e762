import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';
import { element } from '@markeys/keymap-core';
import type { Span } from '@markeys/text-edits';

/** A stretch of the text that something is being fetched for. With a `label`, a placeholder shows at its end. */
export interface Place extends Span {
  readonly label?: string;
}

/** Starts or changes the place that has a key; or with none given, ends it. */
export const setPlace = StateEffect.define<{ key: object; place?: Place }>();

class Placeholder extends WidgetType {
  constructor(readonly label: string) {
    super();
  }

  override eq({ label }: Placeholder): boolean {
    return label === this.label;
  }

  toDOM(): HTMLElement {
    return element('span', { class: 'cm-filePlaceholder', role: 'status' }, this.label);
  }
}

/** The places by their keys. They are no part of the text, so a save or an undo meanwhile never has them. */
export const places = StateField.define<ReadonlyMap<object, Place>>({
  create: () => new Map(),
  update(old, { changes, effects }) {
    if (!old.size && !effects.length) return old;
    const now = new Map(old);
    for (const [key, { from, to, label }] of old) {
      const end = changes.mapPos(to, -1);
      now.set(key, { from: Math.min(changes.mapPos(from, 1), end), to: end, label });
    }
    for (const effect of effects) {
      if (!effect.is(setPlace)) continue;
      if (effect.value.place) now.set(effect.value.key, effect.value.place);
      else now.delete(effect.value.key);
    }
    return now;
  },
  provide: (field) =>
    EditorView.decorations.from(field, (all) =>
      Decoration.set(
        [...all.values()].flatMap(({ to, label }) =>
          label ? Decoration.widget({ widget: new Placeholder(label), side: -1 }).range(to) : [],
        ),
        true,
      ),
    ),
});

/** The places and their look. */
export const pendingPlaces: Extension = [
  places,
  EditorView.baseTheme({
    '.cm-filePlaceholder': { padding: '0 0.5ch', borderRadius: '3px', background: '#8883', fontStyle: 'italic' },
  }),
];
