import { createHash } from 'node:crypto';

const seed = 'markeys';

// A case draws its lot from its own text, so recording more cases barely changes the sample.
const lotOf = ({ keys, before }) => createHash('sha1').update(`${seed}\n${keys}\n${before}`).digest().readUInt32BE();

/** A seeded sample of each group of recorded cases, in their order. With `MARKEYS_ALL_CASES=1`, all of them. */
export function sampleOfEachGroup(cases, casesPerGroup = 5) {
  if (process.env.MARKEYS_ALL_CASES === '1') return cases;
  const byLot = cases.toSorted((a, b) => lotOf(a) - lotOf(b));
  const groups = [...new Set(cases.map(({ group }) => group))];
  const drawn = new Set(
    groups.flatMap((group) => byLot.filter((each) => each.group === group).slice(0, casesPerGroup)),
  );
  return cases.filter((each) => drawn.has(each));
}
