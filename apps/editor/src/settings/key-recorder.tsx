import type { EditorState } from '@codemirror/state';
import { findConflicts, keyName } from 'markeys';
import { type KeyboardEvent, type ReactElement, useEffect, useState } from 'react';

interface Props {
  state: EditorState;
  title: string;
  /** Called with the sequence, or with nothing if recording is cancelled. */
  onDone: (keys?: string) => void;
}

function focus(input: HTMLInputElement | null): void {
  input?.focus();
  // The warning comes below the field, and must be seen.
  input?.scrollIntoView({ block: 'center' });
}

/** Records a key sequence, and says what it would take away. */
export function KeyRecorder({ state, title, onDone }: Props): ReactElement {
  const [keys, setKeys] = useState('');
  const [conflicts, setConflicts] = useState<string[]>([]);
  useEffect(() => {
    let wanted = true;
    const found = keys ? findConflicts(state, keys) : Promise.resolve([]);
    found.then((all) => wanted && setConflicts(all.map((conflict) => `${conflict.title} (${conflict.keys})`)));
    return () => {
      wanted = false;
    };
  }, [state, keys]);

  const record = (event: KeyboardEvent): void => {
    const name = keyName(state, event.nativeEvent);
    // Tab must go on moving the focus, or this field would be a trap.
    if (!name || name.endsWith('Tab')) return;
    event.preventDefault();
    if (name === 'Escape') onDone();
    else if (name === 'Enter' && keys) onDone(keys);
    else setKeys(name === 'Backspace' && keys ? '' : `${keys} ${name}`.trim());
  };

  const more = conflicts.length > 3 ? ` and ${conflicts.length - 3} more` : '';
  const reserved = /(^| )Ctrl-(Shift-)?[ntw]( |$)/.test(keys)
    ? 'The browser keeps this key, except in full screen. '
    : '';
  return (
    <div className="recorder">
      <input
        ref={focus}
        readOnly
        aria-label={`Keys for ${title}`}
        placeholder="Press the keys, then Enter"
        value={keys}
        onKeyDown={record}
      />
      <button type="button" className="primary" disabled={!keys} onClick={() => onDone(keys)}>
        Bind
      </button>
      <button type="button" onClick={() => onDone()}>
        Cancel
      </button>
      <p className="warning" role="status">
        {reserved}
        {conflicts.length > 0 && `This takes the place of ${conflicts.slice(0, 3).join(', ')}${more}.`}
      </p>
    </div>
  );
}
