export const EQUALITY = new Set(['==', '!=', '===', '!==']);

export const COMPARISON = new Set([...EQUALITY, '<', '>', '<=', '>=']);

export const BITWISE = new Set([
  '|',
  '^',
  '&',
  '<<',
  '>>',
  '>>>',
  '~',
  '|=',
  '^=',
  '&=',
  '<<=',
  '>>=',
  '>>>=',
]);
