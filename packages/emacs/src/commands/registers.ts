import type { CommandGroup } from '../context/emacs.ts';
import { stores } from '../context/stores.ts';
import { readCharacter } from '../reading/minibuffer.ts';
import { insertRectangle, rectangleText } from './rectangles.ts';
import { insertMarked } from './yanking.ts';

function fillRegister(name: string, content: string | readonly string[]): void {
  stores.registers = { ...stores.registers, [name]: content };
}

/** Registers. */
export const registerCommands: CommandGroup = {
  category: 'Registers',
  commands: {
    *'copy-to-register'(emacs) {
      const name = yield* readCharacter(emacs, 'Copy to register: ');
      const region = emacs.region();
      fillRegister(name, emacs.doc.sliceString(region.from, region.to));
      if (emacs.argument) emacs.editOnce((draft) => draft.apply(region));
      emacs.deactivate();
    },
    *'copy-rectangle-to-register'(emacs) {
      fillRegister(yield* readCharacter(emacs, 'Copy rectangle to register: '), rectangleText(emacs));
      if (emacs.argument) yield* emacs.call('delete-rectangle');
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
      emacs.place(emacs.point, { places: { ...emacs.marks.places, [name]: emacs.point } });
    },
    *'jump-to-register'(emacs) {
      const name = yield* readCharacter(emacs, 'Jump to register: ');
      const pos = emacs.marks.places[name] ?? emacs.fail("Register doesn't contain a position in this buffer");
      emacs.markJump();
      emacs.moveTo(() => pos);
    },
  },
  keys: {
    'C-x r s': 'copy-to-register',
    'C-x r x': 'copy-to-register',
    'C-x r r': 'copy-rectangle-to-register',
    'C-x r i': 'insert-register',
    'C-x r g': 'insert-register',
    'C-x r SPC': 'point-to-register',
    'C-x r j': 'jump-to-register',
  },
};
