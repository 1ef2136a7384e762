import { fail } from '@markeys/vimscript';
import type { ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';

const all = (names: string, run: ExCommand): [string, { run: ExCommand; givesWay: true }][] =>
  names.split(/\s+/).map((name) => [name, { run, givesWay: true }]);
const refused =
  (reason: string): ExCommand =>
  (_vim, { name }) =>
    fail(`:${name} is not supported: ${reason}`);

/** Vim's commands that have no meaning in one editor: those that harmlessly do nothing, and those that say why not. */
export const idleCommands: Definitions = {
  exCommands: Object.fromEntries([
    ['colo[rscheme]', () => {}],
    ['redr[aw]', ((vim) => vim.prompt('')) as ExCommand],
    ...all(
      `redraws[tatus] redrawt[abline] lan[guage] on[ly] tabo[nly] checkt[ime] sl[eep] comp[iler]
      pw[d] packl[oadall] ol[dfiles] syncb[ind] cnoreme[nu] onoreme[nu] cunme[nu] ounme[nu] xunme[nu] tu[nmenu] cd lc[d] chd[ir] helpt[ags] res[ize] winp[os] wi[nsize] sim[alt] rv[iminfo] wv[iminfo] mkvie[w] lo[adview] sig[n] pc[lose] ccl[ose]
      lcl[ose] dif[fupdate] me[nu] noreme[nu] unme[nu] am[enu] an[oremenu] aun[menu] nme[nu] nnoreme[nu] nunme[nu] vme[nu] vnoreme[nu]
      vunme[nu] xme[nu] xnoreme[nu] ime[nu] inoreme[nu] iunme[nu] ome[nu] cme[nu] tm[enu] menut[ranslate]`,
      () => {},
    ),
    ...all(
      `sp[lit] vs[plit] winc[md] hid[e] tabnew tabe[dit] tabc[lose] tabn[ext] tabp[revious] tabm[ove] tabfir[st]
      tabl[ast] b[uffer] bn[ext] bp[revious] bN[ext] bf[irst] bl[ast] buffers ls n[ext] prev[ious] N[ext] fir[st] la[st]
      ar[gs] fin[d] diffs[plit] difft[his] diffo[ff] cope[n] cw[indow] cn[ext] cp[revious] cc lop[en] lne[xt] lp[revious] vim[grep] h[elp]
      ta[g] tn[ext] tp[revious] po[p] mks[ession]`,
      refused('there is one window, with one text'),
    ),
    // An empty text already is what these would give.
    ...all(
      'new vne[w] ene[w]',
      (vim, call) => vim.doc.length && refused('there is one window, with one text')(vim, call),
    ),
    ...all('sh[ell] ter[minal] mak[e] gr[ep] sus[pend] st[op]', refused('there is no shell')),
    ...all('py[thon] py3 python3 pyx lua rub[y] pe[rl]', () => fail('Other languages are not supported')),
  ]),
};
