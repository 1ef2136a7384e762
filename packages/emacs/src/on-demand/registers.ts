import { playMacro } from '../commands/macros.ts';
import { insertRectangle, rectangleText } from '../commands/rectangles.ts';
import { insertMarked } from '../commands/yanking.ts';
import type { Commands } from '../context/emacs.ts';
import { stores } from '../context/stores.ts';
import { readCharacter } from '../reading/minibuffer.ts';
import { macroRegisters } from './macro-ring.ts';

function fillRegister(name: string, content: string | readonly string[]): void {
  stores.registers = { ...stores.registers, [name]: content };
}

/** Registers. */
export const registerCommands: Commands = {
  *'copy-to-register'(emacs) {
    const name = yield* readCharacter(emacs, 'Copy to register: ');
    const region = emacs.region();
    const isRectangle = emacs.marks.active === 'rectangle';
    fillRegister(name, isRectangle ? rectangleText(emacs) : emacs.doc.sliceString(region.from, region.to));
    if (emacs.argument) yield* emacs.call(isRectangle ? 'delete-rectangle' : 'delete-region');
    emacs.deactivate();
  },
  *'copy-rectangle-to-register'(emacs) {
    fillRegister(yield* readCharacter(emacs, 'Copy rectangle to register: '), rectangleText(emacs));
    if (emacs.argument) yield* emacs.call('delete-rectangle');
    emacs.deactivate();
  },
  *'number-to-register'(emacs) {
    const name = yield* readCharacter(emacs, 'Number to register: ');
    const [written = ''] =
      (!emacs.argument && /^\s*-?\d+/.exec(emacs.doc.sliceString(emacs.point, emacs.point + 40))) || [];
    fillRegister(name, `${emacs.argument ? emacs.count : Number(written)}`);
    emacs.moveTo((pos) => pos + written.length);
  },
  *'increment-register'(emacs) {
    const name = yield* readCharacter(emacs, 'Increment register: ');
    const content = stores.registers[name];
    if (typeof content !== 'string') return emacs.fail('Register does not contain a number or text');
    if (/^-?\d+$/.test(content)) return fillRegister(name, `${Number(content) + emacs.count}`);
    fillRegister(name, content + emacs.doc.sliceString(emacs.region().from, emacs.region().to));
    emacs.deactivate();
  },
  *'insert-register'(emacs) {
    const name = yield* readCharacter(emacs, 'Insert register: ');
    const content = stores.registers[name] ?? emacs.fail('Register does not contain text');
    if (typeof content === 'string') insertMarked(emacs, content, !!emacs.argument);
    else insertRectangle(emacs, content);
  },
  *'point-to-register'(emacs) {
    const name = yield* readCharacter(emacs, 'Point to register: ');
    macroRegisters.delete(name);
    emacs.place(emacs.point, { places: { ...emacs.marks.places, [name]: emacs.point } });
  },
  *'jump-to-register'(emacs) {
    const name = yield* readCharacter(emacs, 'Jump to register: ');
    const macro = macroRegisters.get(name);
    if (macro) return playMacro(emacs, macro);
    const pos = emacs.marks.places[name] ?? emacs.fail("Register doesn't contain a position in this buffer");
    emacs.markJump();
    emacs.moveTo(() => pos);
  },
};
