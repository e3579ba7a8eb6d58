/** What a path or a specifier calls its module: `cart` for `./cart.js` and for `cart/index.ts`. */
export const stemOf = (path: string): string =>
  /([^\\/]*?)(?:[\\/]index)?(?:\.\w+)?[\\/]?$/.exec(path.slice(-100))![1]!;
