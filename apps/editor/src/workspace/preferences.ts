import { defaultSettings, loadSettings, type Settings, settingsRecord, storeSettings } from '../storage/settings.ts';
import { causeOf, dismissTopic, notify } from './notices.ts';
import { Store } from './store.ts';
import { storedValue } from './stored-value.ts';

/** The settings as this tab last saw them stored, and its changes that storage has not yet taken. */
let seen = defaultSettings;
let unstored: Partial<Settings> = {};

/** Each tab keeps its own panes and document. */
function readSettings(present?: Settings): Settings {
  const stored = loadSettings();
  seen = {
    ...stored,
    ...Object.fromEntries(Object.keys(unstored).map((name) => [name, seen[name as keyof Settings]])),
  };
  const { layout, outline, lastDocument } = present ?? stored;
  return { ...stored, layout, outline, lastDocument, ...unstored };
}

/** The settings in force. */
export const settings = storedValue('settings', settingsRecord, readSettings, defaultSettings);

/** Changes settings at once, and stores them if it can. What it cannot store goes along with the next change. */
export function changeSettings(changed: Partial<Settings>): void {
  let applied = { ...unstored, ...changed };
  try {
    applied = storeSettings(seen, applied);
    [seen, unstored] = [{ ...seen, ...applied }, {}];
    dismissTopic('settings');
  } catch (failure) {
    unstored = applied;
    notify(`The settings could not be stored: ${causeOf(failure)}`, true, 'settings');
  }
  settings.set({ ...settings.value, ...applied });
}

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const wantsDark = (): boolean =>
  settings.value.theme === 'dark' || (settings.value.theme === 'system' && systemIsDark.matches);

/** Whether the dark theme is in force. */
export const dark = new Store(wantsDark());
settings.subscribe(() => dark.set(wantsDark()));
systemIsDark.addEventListener('change', () => dark.set(wantsDark()));
