import { expect, test } from 'vitest';
import { editsOnDemand } from '../src/commands-on-demand.ts';
import { run } from './run.ts';

test.each([
  ['nextBlock', '‸- a⏎- b⏎⏎c', '- a⏎- b⏎‸⏎c'],
  ['previousBlock', 'a⏎⏎```⏎b⏎⏎c‸⏎```', 'a⏎⏎‸```⏎b⏎⏎c⏎```'],
  ['insertFoldableBlock', '«a‸', '<details>⏎<summary>‸</summary>⏎a⏎</details>'],
  ['insertFoldableBlock', '```⏎‸⏎```', false],
  ['preformatBlock', 'a⏎«b‸', 'a⏎⏎    «b‸'],
  ['preformatBlock', 'a‸', false],
  ['completeElement', 'Ti‸tle⏎=', 'Title‸⏎====='],
  ['completeElement', 'te‸xt', false],
  ['swapInlineMarkers', 'a **b‸** c', 'a __b‸__ c'],
  ['swapInlineMarkers', 'a**b‸**c', false],
  ['toggleInlineKey', 'Ta‸b', '<kbd>Ta‸b</kbd>'],
  ['toggleInlineKey', '<kbd>Ta‸b</kbd>', 'Ta‸b'],
  ['toggleWikiLink', 'a‸b c‸d', '[[a‸b]] [[c‸d]]'],
  ['toggleAngleLink', 'see https://a.ex‸ample.', 'see <https://a.ex‸ample>.'],
  ['goToLinkOrDefinition', '[‸a][r]⏎⏎[R]: u', '[a][r]⏎⏎[R]: ‸u'],
  ['goToLinkOrDefinition', 'a[^1]⏎⏎[^1]: b‸', 'a[^1]‸⏎⏎[^1]: b'],
  ['deleteFootnote', 'a[^‸1].⏎⏎[^1]: b⏎    c⏎', 'a‸.⏎'],
  ['convertToTable', '«a,b⏎1,2⏎‸', '‸| a | b |⏎|---|---|⏎| 1 | 2 |⏎'],
])('%s on %s [KEY-1.5]', (id, before, after) => expect(run(editsOnDemand[id], before)).toBe(after));
