// The little of Node that typescript-estree touches while it parses a text: `process`, and `node:path`.
export const process = { env: {}, argv: [], cwd: (): string => '/' };

export const isAbsolute = (path: string): boolean => path.startsWith('/');
export const join = (folder: string, name: string): string => folder + name;
export const resolve = (path: string): string => path;
export const normalize = resolve;
export const extname = (path: string): string => /\.\w+$/.exec(path)?.[0] ?? '';

export default { isAbsolute, join, resolve, normalize, extname };
