import type { ChangeDesc, ChangeSet } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import type { EditStep } from '../context/edit-log.ts';
import type { Commands, Emacs } from '../context/emacs.ts';

/** For a run of undos in a region: the region, and the oldest step that it has come to. */
const runs = new WeakMap<Emacs, { region: Span; reached?: EditStep }>();

function spansOf(changes: ChangeDesc): Span[] {
  const spans: Span[] = [];
  changes.iterChangedRanges((from, to) => spans.push({ from, to }));
  return spans;
}

/** The newest step before `reached` that lies in a region, with what takes it back in the text as it is now. */
function findStep(steps: readonly EditStep[], region: Span, reached?: EditStep): [EditStep, ChangeSet] | undefined {
  let since: ChangeSet | undefined;
  let isOlder = !reached;
  for (const step of [...steps].reverse()) {
    const inverse = step.changes.invert(step.before);
    const now = since ? inverse.map(since) : inverse;
    const isInside = spansOf(now).every(({ from, to }) => from >= region.from && to <= region.to);
    if (isOlder && step.isOwn && isInside && !now.empty) return [step, now];
    isOlder ||= step === reached;
    since = since ? step.changes.compose(since) : step.changes;
  }
  return undefined;
}

/** Undoing only what was done in the region. To the host's history that is a new edit. */
export const regionUndoCommands: Commands = {
  'undo-in-region'(emacs) {
    const run = (emacs.last === 'undo-in-region' && runs.get(emacs)) || { region: emacs.region() };
    emacs.current = 'undo-in-region';
    runs.set(emacs, run);
    for (let left = Math.abs(emacs.count); left > 0; left--) {
      const [step, changes] =
        emacs.withView(() => findStep(emacs.edits.steps, run.region, run.reached)) ??
        emacs.fail('No further undo information for region');
      emacs.change(changes);
      emacs.place(spansOf(changes)[0]?.from ?? emacs.point);
      run.region = { from: changes.mapPos(run.region.from), to: changes.mapPos(run.region.to, 1) };
      run.reached = step;
    }
    emacs.say('Undo in region');
  },
};
