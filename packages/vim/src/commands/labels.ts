import type { Definitions, Target } from '../context/definitions.ts';
import { awaitExtras, type Reading } from '../context/reading.ts';

/** The jump to a place in sight by its label. */
export const labelCommands: Definitions = {
  motions: {
    *gl(vim): Reading<Target | undefined> {
      if (!vim.options.jumplabels) return undefined;
      const to = yield* (yield* awaitExtras(vim.settings)).jumpByLabel(vim);
      // A label means nothing the next time.
      vim.input.isRepeatable = false;
      return { to, kind: to > vim.cursor ? 'inclusive' : 'exclusive', jump: true };
    },
  },
};
