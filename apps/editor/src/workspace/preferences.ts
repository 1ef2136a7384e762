import { defaultSettings, loadSettings, type Settings, storeSettings } from '../storage/settings.ts';
import { reportAs } from './notices.ts';
import { Store } from './store.ts';

function initialSettings(): Settings {
  try {
    return loadSettings();
  } catch (failure) {
    reportAs('Your settings were left as they are, and the defaults are in use')(failure);
    return defaultSettings;
  }
}

/** The settings in force. */
export const settings = new Store(initialSettings());

/** Changes settings at once, and stores them if it can. */
export function changeSettings(changed: Partial<Settings>): void {
  settings.set({ ...settings.value, ...changed });
  try {
    storeSettings(changed);
  } catch (failure) {
    reportAs('The settings could not be stored')(failure);
  }
}

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const wantsDark = (): boolean =>
  settings.value.theme === 'dark' || (settings.value.theme === 'system' && systemIsDark.matches);

/** Whether the dark theme is in force. */
export const dark = new Store(wantsDark());
settings.subscribe(() => dark.set(wantsDark()));
systemIsDark.addEventListener('change', () => dark.set(wantsDark()));
