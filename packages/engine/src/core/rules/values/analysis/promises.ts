import { isBuiltin } from '../../../values/builtins.ts';
import { Foreign, RESULT } from '../../../values/shape.ts';
import type { Known } from './uses.ts';

/** Is it a promise, or the result of another file's function, which may be one? */
export const mayBePromise = ({ value }: Known): boolean =>
  value instanceof Foreign ? value.path.at(-1) === RESULT : isBuiltin(value, 'Promise');
