import * as vue from '@vue/compiler-core';

globalThis.parsers = { ...globalThis.parsers, '@vue/compiler-core': vue };
