// Our commands, made of a host's functions, which get the library's arguments.
import { EditorSelection } from '@codemirror/state';
import { fail } from '@markeys/vimscript';
import { CodeMirror } from '@replit/codemirror-vim';
import type { VimInput } from '../../base/types.ts';
import type { Context, ExCommand } from '../../context/context.ts';
import type { Action, Motion, Operator } from '../../context/definitions.ts';
import { controllerOf } from '../../view/controller.ts';
import { type Adapter, adapterOf, type LibraryEditor, type Position, positionAt } from '../adapter.ts';
import { operatorName, shareMode, shareState } from '../state.ts';
import type { Args } from './built-in-names.ts';

/** A function of a host's. Its further arguments depend on its kind. */
export type HostFunction = (cm: LibraryEditor, ...more: never[]) => unknown;

type Editor = LibraryEditor & Adapter;

/** Calls a host's function on the view as it is after the edits so far. */
export function callHost(context: Context, run: HostFunction, prepare: (cm: Editor) => unknown[]): unknown {
  const { vim } = controllerOf(context.host);
  const cm = adapterOf(vim.view) ?? fail();
  const outer = cm.play;
  return vim.withKeys((play) =>
    cm.operation(() => {
      if (cm.curOp) cm.curOp.isVimOp = true;
      cm.play = play;
      try {
        shareState(cm, vim);
        return run(cm, ...(prepare(cm) as never[]));
      } finally {
        cm.play = outer;
      }
    }),
  );
}

const withCharacter = ({ char }: VimInput): Args => (char ? { selectedCharacter: char } : {});

/** Where each editor's last motion of a host's left the cursor. */
const motionEnds = new WeakMap<Context, number>();

/** A forward motion leaves an operator the line breaks and blank lines that it ends with. */
function withoutLastBreak(vim: Context, from: number, to: number): number {
  const text = vim.slice(from, to);
  const lastBreak = text.indexOf('\n', text.trimEnd().length);
  return lastBreak < 0 ? to : lastBreak ? from + lastBreak : vim.line(to).from;
}

/** A motion or text object. */
export function hostMotion(run: HostFunction, given: Args): Motion {
  return (vim, input) => {
    const { count, hasCount, operator, register } = input;
    const repeat = given.explicitRepeat ? (hasCount ? count : 0) : given.noRepeat ? 1 : count;
    const isExplicit = given.explicitRepeat ? hasCount || undefined : hasCount && !given.noRepeat ? undefined : false;
    // The function may change these, to say what kind of motion it was.
    const args: Record<string, unknown> = { ...given, ...withCharacter(input), repeat };
    if (isExplicit !== undefined) args.repeatIsExplicit = isExplicit;
    const origin = vim.cursor;
    const result = callHost(vim, run, (cm) => {
      if (motionEnds.get(vim) !== origin) cm.state.vim.lastMotion = null;
      const inputState = {
        ...cm.state.vim.inputState,
        operator: operator ? operatorName(operator) : null,
        registerName: register || undefined,
      };
      return [positionAt(vim, origin), args, cm.state.vim, inputState];
    }) as Position | Position[] | undefined;
    const cm = adapterOf(vim.host) ?? fail();
    Object.assign(cm.state.vim, { lastMotion: run });
    motionEnds.set(vim, vim.cursor);
    if (!result) return undefined;
    const [anchor, head = positionAt(vim, origin)] = Array.isArray(result) ? result : [undefined, result];
    const [from, to] = [anchor && cm.indexFromPos(anchor), cm.indexFromPos(head)];
    const jump = !!args.toJumplist;
    if (!operator) {
      motionEnds.set(vim, vim.visualKind ? to : vim.onCharacter(to));
      return { from, to, kind: 'inclusive', jump };
    }
    const kind = args.linewise ? 'linewise' : args.inclusive ? 'inclusive' : 'exclusive';
    const end =
      args.forward && !args.linewise && to > (from ?? origin) ? withoutLastBreak(vim, from ?? origin, to) : to;
    return { from, to: end, kind, jump, isExact: true };
  };
}

/** An operator. `.` repeats it, whatever it does. */
export function hostOperator(run: HostFunction, given: Args): Operator {
  return (vim, region, input) => {
    const { kind, origin, motion, isVisual } = region;
    const linewise = kind === 'line' || given.linewise;
    const at = (pos: number): Position => positionAt(vim, pos);
    const ranges =
      linewise && kind !== 'block'
        ? [{ anchor: at(vim.line(region.from).from), head: new CodeMirror.Pos(vim.line(region.to).number, 0) }]
        : region.parts.map(({ from, to }) => ({ anchor: at(from), head: at(linewise ? vim.line(to).to : to) }));
    const repeat = motion ? motion.count || 1 : input.count;
    const args = { ...given, ...withCharacter(input), repeat, registerName: input.register || undefined, linewise };
    const { '<': low = 0, '>': high = 0 } = vim.marks.named;
    const anchor = isVisual ? (vim.memory.lastVisual?.backward ? high : low) : origin;
    vim.countAsChange();
    const result = callHost(vim, run, (cm) => {
      const selected = ranges.map(({ anchor, head }) =>
        EditorSelection.range(cm.indexFromPos(anchor), cm.indexFromPos(head)),
      );
      controllerOf(vim.host).vim.flush(EditorSelection.create(selected));
      if (isVisual) shareMode(cm, vim.memory.lastVisual?.mode ?? 'visual');
      return [args, ranges, at(anchor), motion && at(motion.to)];
    }) as Position | undefined;
    const { from } = vim.host.state.selection.main;
    if (vim.visualKind) vim.setMode('normal');
    vim.otherCursors = [];
    if (result) vim.cursor = adapterOf(vim.host)?.indexFromPos(result) ?? from;
    else if (!vim.insertion) vim.cursor = from;
  };
}

/** An action. `.` repeats it only with `isEdit`. */
export function hostAction(run: HostFunction, given: Args, isEdit: boolean): Action {
  return (vim, input) => {
    const { count, hasCount, register } = input;
    const args = {
      ...given,
      ...withCharacter(input),
      repeat: count,
      repeatIsExplicit: hasCount,
      registerName: register || undefined,
    };
    if (isEdit) vim.countAsChange();
    else vim.input.isRepeatable = false;
    callHost(vim, run, (cm) => [args, cm.state.vim]);
  };
}

/** An ex command. What follows it waits for the promise that it may return. */
export function hostExCommand(run: HostFunction): ExCommand {
  return (vim, { written, first, last, addresses }) => {
    const [line, lineEnd] = [addresses ? first - 1 : undefined, addresses > 1 ? last - 1 : undefined];
    const args = written.tail.split(/\s+/).filter(Boolean);
    const params = {
      input: written.line,
      commandName: written.name,
      line,
      selectionLine: first - 1,
      ...(addresses > 0 && { selectionLineEnd: lineEnd }),
      ...(addresses > 1 && { lineEnd }),
      ...(written.tail && { argString: written.tail }),
      ...(args.length > 0 && { args }),
    };
    const result = callHost(vim, run, () => [params]);
    return result instanceof Promise ? result : undefined;
  };
}
