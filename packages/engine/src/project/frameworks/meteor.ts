import type { Framework } from './framework.ts';

export const meteor: Framework = {
  name: 'meteor',
  packages: ['meteor-node-stubs'],
  commands: /\bmeteor\b/,
  files: /^\.meteor$/,
  imports: /^meteor\//,
  sharesAssignments: true,
  globals: `
    $ _ Accounts AccountsClient AccountsCommon AccountsServer App Assets Blaze check Cordova DDP DDPRateLimiter
    DDPServer Deps EJSON Email Handlebars HTML HTTP jQuery Log Match Meteor Mongo MongoInternals Npm OAuth Package
    Plugin Random ReactiveDict ReactiveVar Roles ServiceConfiguration Session Spacebars Template Tinytest Tracker
    UI WebApp WebAppInternals`,
  // The packages of Atmosphere export classes and namespaces, and a checkout has only their names.
  read: (site) => ({
    unlisted: site.texts(/^packages$/, '.meteor').some((text) => /^[\w-]+:/m.test(text))
      ? /^[A-Z]/
      : undefined,
  }),
};
