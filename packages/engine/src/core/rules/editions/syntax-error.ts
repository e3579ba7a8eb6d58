import { syntaxError } from '../../syntax/syntax-error.ts';
import invisibleCharacters from '../layout/invisible-characters.ts';
import { defineCheck } from '../rule.ts';
import typescriptEarlyErrors from './typescript-early-errors.ts';

/** The parser reports its codes, and the parts what a parser lets through. */
export default defineCheck({ ...syntaxError, parts: [typescriptEarlyErrors, invisibleCharacters] });
