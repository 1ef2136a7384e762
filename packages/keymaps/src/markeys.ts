import { Compartment, type EditorState, type Extension, Facet, Prec, StateEffect } from '@codemirror/state';
import { type EditorView, keymap, ViewPlugin } from '@codemirror/view';
import type { SaveHandler } from '@markeys/keymap-core';
import { causeOf, echo, editorOptions, holdKeys, keymapDriver, lazyCommand } from '@markeys/keymap-core';
import type { EditorOptions, KeymapFactory, KeymapName, KeymapResult, MarkeysOptions } from './api/types.ts';
import { checkOptions } from './check-options.ts';
import { defaultKeymap } from './default.ts';
import { checkKeymapName, getKeymap } from './get-keymap.ts';
import { shortcutBindings } from './shortcuts/index.ts';
import { keymapOverrides, sharedExtensions } from './shortcuts/keymap-base.ts';
import { isPlainPaste } from './shortcuts/paste.ts';

type KeymapChoice = KeymapName | KeymapFactory;

/** What belongs to a view and outlives the states that a host swaps through it. */
interface Choices {
  /** The keymap last chosen while running, once it has loaded. */
  chosen?: { choice: KeymapChoice; extension: Extension };
  options?: EditorOptions;
  /** The latest switch, while it is under way. */
  request?: { done: Promise<void>; releaseKeys: () => void };
}

const keymapSlot = new Compartment();
const optionsSlot = new Compartment();
const aidsSlot = new Compartment();
const firstChoice = { combine: (inputs: readonly KeymapChoice[]) => inputs[0] };
const configuredKeymap = Facet.define<KeymapChoice, KeymapChoice | undefined>(firstChoice);
const loadedKeymap = Facet.define<KeymapChoice, KeymapChoice | undefined>(firstChoice);
const choicesByView = new WeakMap<EditorView, Choices>();

function choicesOf(view: EditorView): Choices {
  return choicesByView.get(view) ?? (choicesByView.set(view, {}).get(view) as Choices);
}

function slotContent(choice: KeymapChoice, { extension, precedence, overrides }: KeymapResult): Extension {
  const shortcuts = shortcutBindings(overrides).flatMap((group) => group.bindings);
  return [
    loadedKeymap.of(choice),
    Prec.highest(keymapOverrides.of(overrides)),
    precedence(extension),
    Prec.high(keymap.compute([keymapDriver], (state) => (state.facet(keymapDriver) ? [] : shortcuts))),
  ];
}

function load(view: EditorView, choice: KeymapChoice): Promise<KeymapResult> {
  if (typeof choice !== 'function') return getKeymap(choice);
  const currentHandler: SaveHandler = (saved) => saved.state.facet(editorOptions).onSave?.(saved);
  return choice(view.state.facet(editorOptions).onSave && currentHandler);
}

function switchKeymap(view: EditorView, choice: KeymapChoice, remember: boolean): Promise<void> {
  const choices = choicesOf(view);
  const earlier = choices.request;
  const releaseKeys = holdKeys(view, 'The keymap is still loading');
  earlier?.releaseKeys();
  const activate = async (): Promise<void> => {
    try {
      const result = view.state.facet(loadedKeymap) === choice ? undefined : await load(view, choice);
      // A switch that was overtaken ends with the one that overtook it.
      if (choices.request !== request) return await choices.request?.done.catch(() => {});
      const extension = result ? slotContent(choice, result) : (keymapSlot.get(view.state) as Extension);
      if (remember) choices.chosen = { choice, extension };
      if (result) view.dispatch({ effects: keymapSlot.reconfigure(extension) });
      await view.state.facet(keymapDriver)?.ready?.(view);
    } finally {
      if (choices.request === request) choices.request = undefined;
      releaseKeys();
    }
  };
  // A microtask later, since this may be called in the middle of an update.
  const request = { done: Promise.resolve().then(activate), releaseKeys };
  choices.request = request;
  return request.done;
}

function switchOrSayWhy(view: EditorView, choice: KeymapChoice, remember: boolean): void {
  switchKeymap(view, choice, remember).catch((failure) =>
    echo(view, view.state.phrase('The keymap could not be loaded: $', causeOf(failure)), 'error'),
  );
}

/** Brings a state that the host has just set in line with what was chosen for the view. */
function restoreChoices(view: EditorView): void {
  const { chosen, options } = choicesOf(view);
  const effects = [];
  if (options) effects.push(optionsSlot.reconfigure(editorOptions.of(options)));
  if (chosen && view.state.facet(loadedKeymap) !== chosen.choice)
    effects.push(keymapSlot.reconfigure(chosen.extension));
  if (effects.length) view.dispatch({ effects });
}

const loadAids = /* @__PURE__ */ lazyCommand(async () => {
  const { writingAids } = await import('./commands/writing-aids.ts');
  return (view) => view.dispatch({ effects: aidsSlot.reconfigure(writingAids(view.state, isPlainPaste)) });
});

const keymapLoader = /* @__PURE__ */ ViewPlugin.define((view) => {
  const { chosen, request } = choicesOf(view);
  const configured = view.state.facet(configuredKeymap);
  queueMicrotask(() => restoreChoices(view));
  if (!chosen && !request && configured && configured !== view.state.facet(loadedKeymap)) {
    switchOrSayWhy(view, configured, false);
  }
  let aids = 0;
  const refreshAids = (): void => {
    const { onFile, richPaste, rename, completion } = view.state.facet(editorOptions);
    // Only completion changes the extension.
    const wanted = completion ? 2 : onFile || richPaste || rename ? 1 : 0;
    if (wanted !== aids) loadAids(view);
    aids = wanted;
  };
  refreshAids();
  return {
    update({ state, startState }) {
      refreshAids();
      const wanted = state.facet(configuredKeymap);
      if (wanted && wanted !== startState.facet(configuredKeymap)) switchOrSayWhy(view, wanted, true);
    },
  };
});

let machinery: Extension | undefined;

/** The same extension each time, so that a host which calls `markeys` on every render reconfigures nothing. */
function switchingMachinery(): Extension {
  machinery ??= [
    sharedExtensions,
    keymapLoader,
    aidsSlot.of([]),
    Prec.highest(optionsSlot.of([])),
    keymapSlot.of(slotContent('default', defaultKeymap())),
  ];
  return machinery;
}

function ensureMachinery(view: EditorView): void {
  if (!keymapSlot.get(view.state)) view.dispatch({ effects: StateEffect.appendConfig.of(switchingMachinery()) });
}

/** The whole of Markeys as one extension. Throws on an unknown keymap, a malformed key or an unknown command. */
export function markeys({ keymap: choice = 'default', ...options }: MarkeysOptions = {}): Extension {
  if (typeof choice !== 'function') checkKeymapName(choice);
  checkOptions(options);
  return [switchingMachinery(), configuredKeymap.of(choice), editorOptions.of(options)];
}

/** Switches keymap, and resolves once it is active. If it cannot load, this rejects and the old keymap stays. */
export async function setKeymap(view: EditorView, choice: KeymapName | KeymapFactory): Promise<void> {
  if (typeof choice !== 'function') checkKeymapName(choice);
  ensureMachinery(view);
  return switchKeymap(view, choice, true);
}

/** Changes options of a running editor. They win over those given to `markeys`. Bad ones throw and change nothing. */
export function setOptions(view: EditorView, changed: EditorOptions): void {
  checkOptions({ ...view.state.facet(editorOptions), ...changed });
  ensureMachinery(view);
  const choices = choicesOf(view);
  choices.options = { ...choices.options, ...changed };
  view.dispatch({ effects: optionsSlot.reconfigure(editorOptions.of(choices.options)) });
}

/** The name of the built-in keymap that is active, or that the active one wraps. */
export function activeKeymap(state: EditorState): KeymapName | undefined {
  return state.facet(keymapDriver)?.name as KeymapName | undefined;
}
