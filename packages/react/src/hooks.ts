import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { type Hotkey, registerHotkeys } from '@markeys/hotkeys';
import { type KeymapFactory, type KeymapName, type MarkeysOptions, markeys, setKeymap } from '@markeys/keymaps';
import { useEffect, useInsertionEffect, useMemo, useRef, useState } from 'react';

/** A ref to the value of the last committed render. */
function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}

/** `markeys(options)` for a component. It stays the same extension while only the handlers change between renders. */
export function useMarkeys(options: MarkeysOptions = {}): Extension {
  const latest = useLatest(options);
  const { keymap, commands, history, onSave, onOpenLink, onFile, ...plain } = options;
  const contents = JSON.stringify(plain);
  const [saves, opensLinks, takesFiles] = [!!onSave, !!onOpenLink, !!onFile];
  return useMemo(
    () =>
      markeys({
        ...JSON.parse(contents),
        keymap,
        commands,
        history,
        onSave: saves ? (view) => latest.current.onSave?.(view) : undefined,
        onOpenLink: opensLinks ? (url, view) => latest.current.onOpenLink?.(url, view) : undefined,
        onFile: takesFiles ? (file, view) => latest.current.onFile?.(file, view) ?? '' : undefined,
      }),
    [contents, keymap, commands, history, saves, opensLinks, takesFiles, latest],
  );
}

/** How far a switch of keymap has come. */
export interface KeymapStatus {
  readonly loading: boolean;
  /** Why the keymap could not be loaded. The one before it is then still active. */
  readonly error?: unknown;
}

/** Keeps a view on a keymap, and reports on the switch. */
export function useKeymap(view: EditorView | null | undefined, keymap: KeymapName | KeymapFactory): KeymapStatus {
  const [outcome, setOutcome] = useState<{ view: EditorView; keymap: unknown; error?: unknown }>();
  useEffect(() => {
    if (!view) return;
    let wanted = true;
    const settle = (error?: unknown): void => {
      if (wanted) setOutcome({ view, keymap, error });
    };
    setKeymap(view, keymap).then(() => settle(), settle);
    return () => {
      wanted = false;
    };
  }, [view, keymap]);
  const settled = outcome !== undefined && outcome.view === view && outcome.keymap === keymap;
  return settled ? { loading: false, error: outcome.error } : { loading: true };
}

/** Listens for hotkeys while the component is mounted. Their actions may change between renders. */
export function useHotkeys(hotkeys: readonly Hotkey[]): void {
  const latest = useLatest(hotkeys);
  const contents = JSON.stringify(hotkeys.map(({ keys, category }) => ({ keys, category })));
  useEffect(() => {
    const shapes: Omit<Hotkey, 'action'>[] = JSON.parse(contents);
    return registerHotkeys(
      shapes.map((shape, index) => ({ ...shape, action: (event) => latest.current[index]?.action(event) })),
    );
  }, [contents, latest]);
}
