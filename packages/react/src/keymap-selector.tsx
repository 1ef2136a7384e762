import { type KeymapName, keymapNames } from '@markeys/keymaps';
import { type ReactElement, useId } from 'react';

/** The keymaps' names as people know them. */
export const keymapLabels: Readonly<Record<KeymapName, string>> = {
  default: 'Default',
  vscode: 'VS Code',
  vim: 'Vim',
  emacs: 'Emacs',
};

/** A keyboard, angle brackets, a V and a pair of parentheses. */
const icons: Record<KeymapName, string> = {
  default: 'M2 6h20v12H2zM6 10h.1M10 10h.1M14 10h.1M18 10h.1M8 14h8',
  vscode: 'M8 7l-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14',
  vim: 'M3 5h5M16 5h5M5.5 5L12 20l6.5-15',
  emacs: 'M6 4c-4 5-4 11 0 16M18 4c4 5 4 11 0 16M14.5 8h-5v8h5M9.5 12h4',
};

/** The properties of `KeymapSelector`. */
export interface KeymapSelectorProps {
  readonly value: KeymapName;
  readonly onChange: (keymap: KeymapName) => void;
  /** The name of the group for screen readers. */
  readonly label?: string;
  readonly labels?: Partial<Record<KeymapName, string>>;
  readonly className?: string;
}

/** Radio buttons for the four keymaps, with icons. It has no styles; its class is `markeys-selector`. */
export function KeymapSelector({
  value,
  onChange,
  label = 'Keymap',
  labels,
  className = '',
}: KeymapSelectorProps): ReactElement {
  const group = useId();
  return (
    <div className={`markeys-selector ${className}`.trim()} role="radiogroup" aria-label={label}>
      {keymapNames.map((name) => (
        <label key={name}>
          <input type="radio" name={group} value={name} checked={name === value} onChange={() => onChange(name)} />
          <svg
            aria-hidden="true"
            width="16"
            height="16"
            viewBox="0 0 24 24"
            fill="none"
            stroke="currentColor"
            strokeWidth="2"
            strokeLinecap="round"
            strokeLinejoin="round"
          >
            <path d={icons[name]} />
          </svg>
          <span>{labels?.[name] ?? keymapLabels[name]}</span>
        </label>
      ))}
    </div>
  );
}
