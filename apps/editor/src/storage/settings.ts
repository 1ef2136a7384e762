// The stored form of the settings. A change to it needs a new version and a migration in `loadSettings`.
import { type Bindings, type KeymapName, keymapNames } from 'markeys';
import { LocalRecord } from './local-record.ts';
import { mergeBindings, mergeTexts } from './merge-settings.ts';

/** Where the settings are, in format 1. */
export const settingsRecord = new LocalRecord<Record<string, unknown>>('markeys.settings', 1);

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
  readonly outline: boolean;
  readonly spelling: boolean;
  readonly lint: boolean;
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
  outline: false,
  spelling: false,
  lint: false,
  lastDocument: '',
};

const choices: Record<string, readonly unknown[]> = {
  keymap: keymapNames,
  theme: ['system', 'light', 'dark'],
  layout: ['editor', 'split', 'preview'],
};

/** The stored settings, with defaults for those that are missing or of the wrong kind. Throws if they cannot be read. */
export function loadSettings(): Settings {
  const stored = settingsRecord.read() ?? {};
  const entries = Object.entries(defaultSettings).map(([name, fallback]) => {
    const value = stored[name];
    const fits = value !== null && typeof value === typeof fallback && (choices[name]?.includes(value) ?? true);
    return [name, fits ? value : fallback];
  });
  return Object.fromEntries(entries);
}

/** Stores changes to the settings `seen`, joined with what another tab has stored since. Returns them as stored. */
export function storeSettings(seen: Settings, changed: Partial<Settings>): Partial<Settings> {
  const theirs = loadSettings();
  const merged = {
    ...changed,
    ...(changed.vimrc !== undefined && { vimrc: mergeTexts(seen.vimrc, theirs.vimrc, changed.vimrc) }),
    ...(changed.bindings && { bindings: mergeBindings(seen.bindings, theirs.bindings, changed.bindings) }),
  };
  settingsRecord.write({ ...settingsRecord.read(), ...merged });
  return merged;
}
