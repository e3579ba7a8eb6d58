import type { Framework } from './framework.ts';

export const reactNative: Framework = {
  name: 'react-native',
  packages: ['react-native', 'expo'],
  globals: '__DEV__ ErrorUtils HermesInternal',
};
