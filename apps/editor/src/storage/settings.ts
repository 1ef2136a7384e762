// The stored form of the settings. A change to it needs a new version and a migration in `loadSettings`.
import { type Bindings, type KeymapName, keymapNames } from 'markeys';

const formatVersion = 1;
const storageKey = 'markeys.settings';

/** What a person can set. */
export interface Settings {
  readonly keymap: KeymapName;
  readonly vimrc: string;
  readonly bindings: Bindings;
  readonly theme: 'system' | 'light' | 'dark';
  readonly layout: 'editor' | 'split' | 'preview';
  readonly fontFamily: string;
  readonly fontSize: number;
  readonly lineWrapping: boolean;
  readonly gpuText: boolean;
  readonly overview: boolean;
  /** The id of the document that was last shown. */
  readonly lastDocument: string;
}

/** The settings of a first visit. */
export const defaultSettings: Settings = {
  keymap: 'default',
  vimrc: '',
  bindings: {},
  theme: 'system',
  layout: 'split',
  fontFamily: 'ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace',
  fontSize: 14,
  lineWrapping: true,
  gpuText: false,
  overview: false,
  lastDocument: '',
};

const choices: Record<string, readonly unknown[]> = {
  keymap: keymapNames,
  theme: ['system', 'light', 'dark'],
  layout: ['editor', 'split', 'preview'],
};

function readStored(): Record<string, unknown> {
  const stored = JSON.parse(localStorage.getItem(storageKey) ?? `{"version":${formatVersion}}`);
  if (stored?.version !== formatVersion)
    throw new Error(`they are in format ${stored?.version}, and this editor reads ${formatVersion}`);
  return stored;
}

/** The stored settings, with defaults for those that are missing or of the wrong kind. Throws if they cannot be read. */
export function loadSettings(): Settings {
  const stored = readStored();
  const entries = Object.entries(defaultSettings).map(([name, fallback]) => {
    const value = stored[name];
    const fits = value !== null && typeof value === typeof fallback && (choices[name]?.includes(value) ?? true);
    return [name, fits ? value : fallback];
  });
  return Object.fromEntries(entries);
}

/** Stores some settings and leaves the others, which another tab may have set. It never writes over what it cannot read. */
export function storeSettings(changed: Partial<Settings>): void {
  localStorage.setItem(storageKey, JSON.stringify({ ...readStored(), ...changed }));
}
