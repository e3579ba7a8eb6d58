export { isPage } from '../../core/source/templates/file-types.ts';

export const isCode = (path: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path);

export const isAppsScript = (path: string): boolean => path.endsWith('.gs');

export const isTypeScript = (path: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(path);

export const isComponent = (path: string): boolean => /\.(?:vue|svelte|astro)$/.test(path);

/** Bundlers find these in ways of their own, and builds often make them. */
export const isAsset = (path: string): boolean =>
  /\.(?:css|s[ac]ss|less|styl|pcss|svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|pdf|txt|mdx?|html?|hbs|ejs|pug|ya?ml|toml|xml|csv|graphql|gql|glsl|frag|vert|wgsl|wasm|node|webmanifest)$/i.test(
    path,
  );
