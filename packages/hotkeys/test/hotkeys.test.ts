import { expect, test, vi } from 'vitest';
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

test.each([
  ['g', ['g']],
  ['g h', ['g h']],
  ['h', ['h']],
  ['g x h', ['g', 'h']],
  ['g g h', ['g', 'g h']],
  ['g wait h', ['g', 'h']],
  ['/ Shift+/ Alt+/', ['[Shift]+/', '[Shift]+/']],
  ['g Shift+Shift Shift+H', ['g Shift+h']],
])('a hotkey may be the start or the end of another: %s runs %j [KEY-9.1]', (typed, expected) => {
  vi.useFakeTimers();
  const [target, run] = [new EventTarget(), []];
  const all = ['g', 'h', 'g h', 'g Shift+h', '[Shift]+/'];
  registerHotkeys(
    all.map((keys) => ({ keys, category: keys === 'g h' ? 'modifier' : 'single', action: () => run.push(keys) })),
    target,
  );
  for (const press of [...typed.split(' '), 'wait']) {
    const held = press.split('+');
    const key = { key: held.pop(), getModifierState: (name) => held.includes(name) };
    if (press === 'wait') vi.runAllTimers();
    else target.dispatchEvent(Object.assign(new Event('keydown'), key));
  }
  expect(run).toEqual(expected);
});

test.each([
  ['Russian', { key: 'щ', code: 'KeyO', ctrlKey: true }, ['Control+o']],
  ['Greek, with no modifier', { key: 'ε', code: 'KeyE' }, ['e']],
  ['Russian, on a symbol', { key: 'х', code: 'BracketLeft', ctrlKey: true }, ['Control+[']],
  ["a Mac's Option", { key: 'ø', code: 'KeyO', altKey: true }, ['Alt+o']],
  ['Russian, with a hotkey of its own', { key: 'у', code: 'KeyE' }, ['у']],
  ['Dvorak', { key: 'r', code: 'KeyO', ctrlKey: true }, []],
  ['a Latin letter with an accent', { key: 'ę', code: 'KeyE' }, []],
])('a letter of another alphabet goes by its place: %s [KEY-9.1]', (_, key, expected) => {
  const [target, run] = [new EventTarget(), []];
  const all = ['Control+o', 'Alt+o', 'Control+[', 'e', 'у'];
  registerHotkeys(
    all.map((keys) => ({ ...hotkey(keys), action: () => run.push(keys) })),
    target,
  );
  const getModifierState = (name) => Boolean({ Control: key.ctrlKey, Alt: key.altKey }[name]);
  target.dispatchEvent(Object.assign(new Event('keydown'), { ...key, getModifierState }));
  expect(run).toEqual(expected);
});
