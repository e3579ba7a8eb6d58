import { idioms } from '../check-options.ts';
import { defineCheck } from '../rule.ts';
import { infiniteNumber } from './numbers.ts';

/** A decimal number's digits, without its exponent and the zeros before them; those after them count only in a fraction. */
function digitsOf(decimal: string): string {
  const mantissa = decimal.replace(/e.*/, '');
  const digits = mantissa.replace('.', '').replace(/^0+/, '');
  return /\.\d/.test(mantissa) ? digits : digits.replace(/0+$/, '');
}

function losesPrecision(written: string, value: number): boolean {
  if (/^0(?:[box]|[0-7]+$)/.test(written)) return BigInt(written.replace(/^0(?=\d)/, '0o')) !== BigInt(value);
  const digits = digitsOf(written);
  if (digits === '') return false;
  if (digits.length > 100 || value === 0) return true;
  return value.toExponential(digits.length - 1).replace(/\.|e.*/g, '') !== digits;
}

export default defineCheck({
  name: 'no-loss-of-precision',
  group: 'bugs',
  options: idioms('a fraction with no more digits than JavaScript prints'),
  parts: [infiniteNumber],
  codes: {
    W336: {
      message: 'This number cannot be stored as it is written, and becomes {a}.',
      why: 'A number holds about 16 digits. Use a BigInt or a string for an identifier that has more.',
      example: 'const orderId = 9007199254740993;',
    },
  },
  visit: {
    NumberLiteral(node, file) {
      const { value } = node;
      const length = node.end - node.start;
      // Fifteen digits are always kept, unless the number is tiny. W045 reports one that is too large.
      if (
        typeof value !== 'number' ||
        value === Infinity ||
        (length < 16 && (value > 1e-300 || length === 1))
      )
        return;
      const written = file.textOf(node).toLowerCase().replaceAll('_', '');
      if (!losesPrecision(written, value)) return;
      // A fraction is meant as an approximation, and tables of constants give more digits than fit.
      if (!(file.own.allowIdioms && written.includes('.') && value !== 0))
        file.report('W336', node, { a: value });
    },
  },
});
