import { parseKeys } from '../base/notation.ts';
import type { VimInput } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import type { Definitions, Motion, Target } from '../context/definitions.ts';
import { pageWide } from '../context/page-wide.ts';
import { awaitExtras, finish, type Reading } from '../context/reading.ts';
import type { Machine } from './machine.ts';

let loading: Promise<void> | undefined;

/** Fetches the part of Vim that few people need, unless it is here. After a failure, the next call tries again. */
export function loadExtras(): Promise<void> | undefined {
  if (pageWide.extras) return undefined;
  loading ??= pageWide
    .fetchExtras?.()
    .catch(() => {})
    .finally(() => {
      loading = undefined;
    });
  return loading;
}

const inBothModes =
  'g@ ! ga g8 g<C-g> <C-g> zp zP zd zD zE zA zv zx zX zm zr zi zn zN zh zl zH zL zs ze z<Left> z<Right> z+ z^';

/** The keys whose commands are in that part, with blanks between them. Ex commands need no list. */
export const lazyKeys = {
  actions: `${inBothModes} zy zF gh gH g<C-h> gR gr gV Q gQ [i ]i [I ]I [d ]d [D ]D [<Tab> ]<Tab> [<C-d> ]<C-d>`,
  visualActions: `${inBothModes} zy zF gR gr`,
  motions: 'gd gD gm zj zk [z ]z [[ ]] [] ][ [m ]m [M ]M [* ]* [/ ]/ [# ]#',
};

/** Whether keys are a command of that part. Such keys are free for a host to define in the stock library. */
export const isLazy = (name: string): boolean =>
  /^[gzQ!<]/.test(name) && ` ${lazyKeys.actions} ${lazyKeys.motions} `.includes(` ${name} `);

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

/** Waits for that part, and then runs the motion that has come with it. */
function waitingMotion(name: string): Motion {
  return function* (context, input): Reading<Target | undefined> {
    yield* awaitExtras(context.settings);
    const run = pageWide.extras?.definitions.find(({ motions }) => motions?.[name])?.motions?.[name];
    return (yield* finish(run?.(context, input))) || undefined;
  };
}

/** What stands in for those commands until they are here. */
export const waitingCommands: Definitions = Object.fromEntries(
  Object.entries(lazyKeys).map(([kind, names]) => [
    kind,
    Object.fromEntries(
      names.split(' ').map((name) => [name, kind === 'motions' ? waitingMotion(name) : waitingCommand(name)]),
    ),
  ]),
);
