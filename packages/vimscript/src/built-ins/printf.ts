import { byteLength, sliceBytes } from '../base/bytes.ts';
import { checkSize, fail } from '../base/errors.ts';
import { Float, isInteger, toInteger, toNumber, type Value, writeFloat } from '../base/values.ts';
import { toDisplay } from '../base/writing.ts';
import { call } from '../run/calls.ts';
import { takes } from './signature.ts';

const radixes: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16, b: 2 };

/** A number's sign or `0x`, and its digits. */
function writeNumber(value: Value, kind: string, flags: string, precision?: number): [lead: string, digits: string] {
  const plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const radix = radixes[kind];
  if (radix) {
    const number = BigInt(toInteger(value));
    const isSigned = kind === 'd' || kind === 'i';
    const digits = (isSigned ? (number < 0 ? -number : number) : BigInt.asUintN(64, number)).toString(radix);
    const mark = flags.includes('#') && number && radix !== 10 ? `0${kind.replace('o', '')}` : '';
    return [isSigned ? (number < 0 ? '-' : plus) : mark, digits.padStart(precision ?? 0, '0')];
  }
  const float =
    value instanceof Float
      ? value.value
      : isInteger(value)
        ? Number(value)
        : fail('E807: Expected Float argument for printf()');
  const [size, decimals] = [Math.abs(float), Math.min(100, precision ?? 6)];
  let digits = writeFloat(size, precision === undefined ? precision : decimals);
  if (Number.isFinite(size) && kind !== 'g')
    digits = kind === 'f' ? size.toFixed(decimals) : size.toExponential(decimals).replace(/(?<=e.)\d$/, '0$&');
  return [float < 0 || Object.is(float, -0) ? '-' : plus, digits];
}

/** `printf()`. */
export const printf = takes('s*', (vim, format, ...values) => {
  const next = (): Value => values.shift() ?? fail('E766: Insufficient arguments for printf()');
  const size = (written: string): number => (written === '*' ? toNumber(next()) : Number(written));
  const syntax = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(?:h|ll?|L)?(.?)/gs;
  const result = format.replace(
    syntax,
    (_, flags: string, widthText: string, precisionText: string | undefined, kind: string) => {
      const width = size(widthText);
      const precision = precisionText === undefined ? undefined : size(precisionText);
      checkSize(Math.abs(width) + (precision ?? 0));
      let [lead, text, measure] = ['', kind, byteLength];
      if (kind === 'c') text = String.fromCharCode(toNumber(next()));
      else if (kind === 's') text = sliceBytes(toDisplay(next()), 0, precision ?? Infinity);
      else if (kind === 'S') {
        measure = (each) => toNumber(call(vim, 'strwidth', [each]));
        text = [...toDisplay(next())].slice(0, precision).join('');
        while (measure(text) > (precision ?? Infinity)) text = [...text].slice(0, -1).join('');
      } else if (/^[diuoxbfeg]$/i.test(kind)) {
        [lead, text] = writeNumber(next(), kind.toLowerCase(), flags, precision);
        if (kind < 'a') [lead, text] = [lead.toUpperCase(), text.toUpperCase()];
      }
      const room = Math.max(0, Math.abs(width) - measure(lead + text));
      if (flags.includes('-') || width < 0) return lead + text + ' '.repeat(room);
      const hasZeros =
        flags.includes('0') &&
        !(precision !== undefined && kind.toLowerCase() in radixes) &&
        !/^(inf|nan)$/i.test(text);
      return hasZeros ? lead + '0'.repeat(room) + text : ' '.repeat(room) + lead + text;
    },
  );
  return values.length ? fail('E767: Too many arguments for printf()') : result;
});
