import { StateField } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';

class Blank extends WidgetType {
  toDOM = () => document.createElement('span');
}

/** Replaces each match by a widget, unless `isOpen` says that it shows its text. */
export function widgets(pattern, spec, isOpen = () => false) {
  const build = ({ doc, selection }) =>
    Decoration.set(
      [...`${doc}`.matchAll(pattern)]
        .map(({ index, 0: text }) =>
          Decoration.replace({ widget: new Blank(), ...spec }).range(index, index + text.length),
        )
        .filter((range) => !isOpen(range, selection.main.head)),
    );
  const field = StateField.define({
    create: build,
    update: (_, { state }) => build(state),
    provide: (own) => EditorView.decorations.from(own),
  });
  return [field, spec.block ? [] : EditorView.atomicRanges.of(({ state }) => state.field(field))];
}
