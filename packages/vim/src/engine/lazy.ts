import { parseKeys } from '../base/notation.ts';
import type { VimInput } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { pageWide } from '../context/page-wide.ts';
import { awaitExtras, type Reading } from '../context/reading.ts';
import type { Machine } from './machine.ts';

let loading: Promise<void> | undefined;

/** Fetches the part of Vim that few people need, unless it is here. After a failure, the next call tries again. */
export function loadExtras(): Promise<void> | undefined {
  if (pageWide.extras) return undefined;
  loading ??= import('../extras/index.ts')
    .then(
      ({ provideExtras }) => provideExtras(),
      () => {},
    )
    .finally(() => {
      loading = undefined;
    });
  return loading;
}

/** The keys whose commands are in that part, with blanks between them. Ex commands need no list. */
export const lazyKeys = { actions: 'g@', visualActions: 'g@' };

/** Waits for that part, and then has the keys read again. */
function waitingCommand(name: string): (context: Context, input: VimInput) => Reading {
  return function* (context, { count, hasCount, register }) {
    const vim = context as Machine;
    const keys = parseKeys(name);
    yield* awaitExtras(vim.settings);
    vim.input.forget(keys.length);
    vim.input.prepend([...(register && `"${register}`), ...(hasCount ? `${count}` : ''), ...keys], false);
  };
}

/** What stands in for those commands until they are here. */
export const waitingCommands: Definitions = Object.fromEntries(
  Object.entries(lazyKeys).map(([kind, names]) => [
    kind,
    Object.fromEntries(names.split(' ').map((name) => [name, waitingCommand(name)])),
  ]),
);
