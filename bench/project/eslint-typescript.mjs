import parser from '@typescript-eslint/parser';
import javascript from './eslint-javascript.mjs';

export default [...javascript, { files: ['**/*.ts'], languageOptions: { parser } }];
