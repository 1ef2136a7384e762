import { expect, test } from 'vitest';
import { registerHotkeys } from '../src/index.ts';

const hotkey = (keys, category = 'modifier') => ({ keys, category, action() {} });

test.each([
  [[hotkey('Mod-k')], 'Malformed hotkey "Mod-k"'],
  [[hotkey('Ctrl+k')], 'Malformed hotkey "Ctrl+k"'],
  [[hotkey('k', 'chord')], 'has the category "chord"'],
  [[hotkey('Alt+Shift+k'), hotkey(['x', 'Shift+Alt+K'], 'single')], 'Two hotkeys have the key "Shift+Alt+K"'],
])('bad hotkeys are refused by name: %j [KEY-9.1]', (hotkeys, message) => {
  expect(() => registerHotkeys(hotkeys, new EventTarget())).toThrow(message);
});
