// What the loader uses of its host. webpack and Rspack both fit, so users need the types of neither.

interface Hook<Argument> {
  tapPromise(tap: { name: string; stage?: number }, callback: (argument: Argument) => Promise<void>): void;
}

export interface Compilation {
  compiler: Compiler;
  errors: Error[];
}

export interface Compiler {
  outputPath: string;
  parentCompilation?: Compilation;
  hooks: { afterCompile: Hook<Compilation>; done: Hook<{ compilation: Compilation }> };
}

export interface LoaderContext {
  resource: string;
  resourcePath: string;
  rootContext: string;
  /** The options as the rule has them: the same object, or string, for each of its modules. */
  query: unknown;
  getOptions(): object;
  async(): (error: Error | null, source?: Uint8Array, map?: unknown, meta?: unknown) => void;
  cacheable(flag: boolean): void;
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
  emitWarning(warning: Error): void;
  emitError(error: Error): void;
  /** thread-loader provides a stand-in with no compiler. */
  _compilation?: Compilation | { compiler?: undefined };
  /** `LoaderOptionsPlugin` puts what was the config's top-level key in one of these two places. */
  jshint?: object;
  options?: { jshint?: object };
}
