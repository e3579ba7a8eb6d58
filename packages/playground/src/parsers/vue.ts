import { baseParse, ErrorCodes, NodeTypes } from '@vue/compiler-core';

globalThis.parsers = { ...globalThis.parsers, '@vue/compiler-core': { baseParse, ErrorCodes, NodeTypes } };
