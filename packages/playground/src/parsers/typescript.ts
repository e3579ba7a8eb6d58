import { parse, simpleTraverse, TSError } from '@typescript-eslint/typescript-estree';

globalThis.parsers = {
  ...globalThis.parsers,
  '@typescript-eslint/typescript-estree': { parse, simpleTraverse, TSError },
};
