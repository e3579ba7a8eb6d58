// These load files by their place, and have nothing else that a check has to know.
import type { Framework } from './framework.ts';

export const next: Framework = {
  name: 'next',
  packages: ['next'],
  endsAtPackages: true,
  entries: `
    {,src/}pages/** {,src/}{middleware,proxy,instrumentation,instrumentation-client,mdx-components}.*
    {,src/}app/**/{page,layout,template,default,route,loading,error,not-found,forbidden,unauthorized}.*
    {,src/}app/**/{global-error,global-not-found,manifest,robots,sitemap,icon,apple-icon,opengraph-image,twitter-image}.*
    {,src/}i18n{,/request}.*`,
};

export const remix: Framework = {
  name: 'remix',
  packages: ['@remix-run/dev', '@react-router/dev'],
  endsAtPackages: true,
  entries: 'app/routes/** app/{root,routes,entry}.*',
};

export const tanstackRouter: Framework = {
  name: 'tanstack-router',
  packages: [
    '@tanstack/router-plugin',
    '@tanstack/router-cli',
    '@tanstack/react-start',
    '@tanstack/solid-start',
  ],
  entries: '{app,src}/routes/** {app,src}/{client,router,server,start}.* **/routeTree.gen.*',
};

export const gatsby: Framework = {
  name: 'gatsby',
  packages: ['gatsby'],
  entries: 'gatsby-* src/{api,pages,templates}/** src/html.*',
};

export const docusaurus: Framework = {
  name: 'docusaurus',
  packages: ['@docusaurus/core'],
  entries: 'src/{pages,theme}/** sidebars.*',
};

export const fastifyAutoload: Framework = {
  name: 'fastify-autoload',
  packages: ['@fastify/autoload'],
  entries: '**/{plugins,routes}/** {,src/}app.*',
};

export const expo: Framework = { name: 'expo', packages: ['expo'], entries: '{,src/}app/** App.*' };

export const vercel: Framework = {
  name: 'vercel',
  packages: ['vercel', '@vercel/node'],
  files: /^vercel\.json$/,
  entries: 'api/** middleware.*',
};

export const netlify: Framework = {
  name: 'netlify',
  files: /^netlify\.toml$/,
  entries: '{,netlify/}{functions,edge-functions}/**',
};
