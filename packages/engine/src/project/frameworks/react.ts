import type { Framework } from './framework.ts';

export const react: Framework = {
  name: 'react',
  packages: ['react', 'preact', 'next', 'react-native', '@wordpress/element'],
  compilesJsx: true,
};
