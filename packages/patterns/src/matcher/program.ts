import { anyCharacter, type CharacterSet, characterSet, type Mask, wideSlot } from './character-set.ts';
import { PatternError } from './error.ts';
import { firstCharacters, hasGroups, mayBeEmpty, type Node, startsLine } from './tree.ts';

/** What a step does. `run` repeats a set, `peek` looks at one character, and `progress` fails at a saved place. */
export type Operation = 'set' | 'run' | 'peek' | 'fork' | 'save' | 'progress' | 'look' | 'reference' | 'place' | 'done';

/** A step of a program. All have one shape, which keeps the machine's loop fast. */
export class Step {
  /** The step after it, and for `fork` and `look` the other way to go. */
  next: Step = this;
  other: Step = this;
  set: CharacterSet = characterSet('[]');
  /** For `fork` and `run`, the characters with which `next` can start. */
  first: Uint8Array = everyCharacter;
  backward = false;
  negated = false;
  /** For `look`, whether it has groups inside. */
  captures = false;
  min = 0;
  max = 0;
  slot = 0;
  name = '';

  constructor(
    readonly operation: Operation,
    readonly id: number,
  ) {}
}

/** A pattern, ready for the machine. */
export interface Program {
  readonly start: Step;
  /** The characters that a match can start with. */
  readonly first: Uint8Array;
  readonly startsLine: boolean;
  /** The characters that it cannot start after, as with `\<`, and those of a repetition that it starts with. */
  readonly notAfter: CharacterSet | undefined;
  readonly leadingRun: CharacterSet | undefined;
  /** The slot with the start of each group, by the translator's name for it. Its end is in the next. */
  readonly groups: ReadonlyMap<string, number>;
  readonly slotCount: number;
  readonly hasReferences: boolean;
  readonly ignoreCase: boolean;
}

const mostSteps = 50_000;
/** Stands for no limit, and unlike Infinity keeps the field an integer for the engine. */
const unbounded = 0x3fffffff;
// Not by the masks themselves: a map hashes a big integer by its low bits alone.
const tables = new Map<string, Uint8Array>();
const everyCharacter = new Uint8Array(wideSlot + 1).fill(1);

function tableOf(mask: Mask): Uint8Array {
  if (tables.size > mostSteps) tables.clear();
  const key = mask.toString(2);
  const table = tables.get(key) ?? new Uint8Array(wideSlot + 1).map((_, slot) => Number(key.at(-1 - slot) === '1'));
  tables.set(key, table);
  return table;
}

/** A step, and the characters that can stand where it starts. */
type Entry = readonly [step: Step, first: Mask];

class Compiler {
  readonly groups = new Map<string, number>();
  slotCount = 0;
  hasReferences = false;
  #count = 0;

  step(operation: Operation, fields: Partial<Step> = {}): Step {
    if (this.#count > mostSteps) throw new PatternError('E339: Pattern too long');
    return Object.assign(new Step(operation, this.#count++), fields);
  }

  /** Compiles from the end to the start, so that each step knows what follows it. */
  compile(node: Node, after: Entry, backward: boolean): Entry {
    const [next, mask] = after;
    const entry = (step: Step): Entry => [step, backward ? anyCharacter : firstCharacters(node, mask)];
    switch (node.kind) {
      case 'set':
        return entry(this.step('set', { set: node.set, next, backward }));
      case 'sequence': {
        const parts = backward ? node.parts : [...node.parts].reverse();
        return parts.reduce((rest, part) => this.compile(part, rest, backward), after);
      }
      case 'choice':
        return node.parts
          .map((part) => this.compile(part, after, backward))
          .reduceRight((rest, branch) => this.#fork(branch, rest));
      case 'group': {
        const slot = this.#slotOf(node.name);
        const close = this.step('save', { slot: slot + Number(!backward), next });
        const [body, first] = this.compile(node.body, [close, mask], backward);
        return [this.step('save', { slot: slot + Number(backward), next: body }), first];
      }
      case 'look': {
        const { body, behind, negated } = node;
        if (body.kind === 'set') return entry(this.step('peek', { set: body.set, backward: behind, negated, next }));
        const captures = hasGroups(body);
        const done: Entry = [this.step('done'), anyCharacter];
        const other = behind && captures ? this.#capturingBehind(body, done[0]) : this.compile(body, done, behind)[0];
        return entry(this.step('look', { other, negated, next, captures }));
      }
      case 'reference':
        this.hasReferences = true;
        return entry(this.step('reference', { slot: this.#slotOf(node.name), backward, next }));
      case 'place':
        return entry(this.step('place', { name: node.name, next }));
      case 'repeat': {
        const { body, min, max, lazy } = node;
        if (body.kind !== 'set' || lazy) return this.#repeat(node, after, backward);
        return entry(
          this.step('run', { set: body.set, min, max: Math.min(max, unbounded), backward, next, first: tableOf(mask) }),
        );
      }
    }
  }

  /** Goes back to where a look-behind starts, then forward again, since Vim's groups are greedy from the left. */
  #capturingBehind(body: Node, done: Step): Step {
    const slot = this.slotCount++;
    const arrival = this.step('progress', { slot, negated: true, next: done });
    const [next] = this.compile(body, this.compile(body, [arrival, anyCharacter], false), true);
    return this.step('save', { slot, next });
  }

  #slotOf(name: string): number {
    if (!this.groups.has(name)) {
      this.groups.set(name, this.slotCount);
      this.slotCount += 2;
    }
    return this.groups.get(name) as number;
  }

  #fork([next, first]: Entry, [other, second]: Entry, step = this.step('fork')): Entry {
    return [Object.assign(step, { next, other, first: tableOf(first) }), first | second];
  }

  #repeat({ body, min, max, lazy }: Node & { kind: 'repeat' }, after: Entry, backward: boolean): Entry {
    const either = (again: Entry, step?: Step): Entry =>
      lazy ? this.#fork(after, again, step) : this.#fork(again, after, step);
    let rest = after;
    if (max === Infinity) {
      const loop = this.step('fork');
      const mask = backward ? anyCharacter : after[1] | firstCharacters(body, after[1]);
      if (mayBeEmpty(body)) {
        const slot = this.slotCount++;
        const [next, first] = this.compile(body, [this.step('progress', { slot, next: loop }), mask], backward);
        rest = either([this.step('save', { slot, next }), first], loop);
      } else rest = either(this.compile(body, [loop, mask], backward), loop);
    } else for (let count = min; count < max; count++) rest = either(this.compile(body, rest, backward));
    for (let count = 0; count < min; count++) {
      // Counts towards the limit even if the body has no steps.
      this.step('done');
      rest = this.compile(body, rest, backward);
    }
    return rest;
  }
}

/** Compiles a pattern's tree. `ignoreCase` is for back references: other letters are spelt in both cases already. */
export function compileProgram(tree: Node, ignoreCase: boolean): Program {
  const compiler = new Compiler();
  const [start, first] = compiler.compile(tree, [compiler.step('done'), anyCharacter], false);
  const { groups, slotCount, hasReferences } = compiler;
  let lead = start;
  while (lead.operation === 'save') lead = lead.next;
  const notAfter = lead.operation === 'peek' && lead.backward && lead.negated ? lead.set : undefined;
  const leadingRun = lead.operation === 'run' && lead.max === unbounded && !hasReferences ? lead.set : undefined;
  const shortcuts = { first: tableOf(first), startsLine: startsLine(tree), notAfter, leadingRun };
  return { start, groups, slotCount, hasReferences, ignoreCase, ...shortcuts };
}
