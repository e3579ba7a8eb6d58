import type { Framework } from './framework.ts';

/** React Native's compiler takes its types out of any file. */
export const flow: Framework = {
  name: 'flow',
  packages: ['flow-bin', '@babel/preset-flow', 'babel-preset-flow', 'react-native'],
};
