// The checks that ask what a value is known to be.
export { default as arity } from './arity.ts';
export { default as undefkey } from './undefined-key.ts';
