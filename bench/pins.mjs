/** Applications that are published with their source. */
export const APPLICATIONS = ['ghost@5.130.4'];

/** About 10 MB of JavaScript: npm packages, each with the folders that hold its source. */
export const JAVASCRIPT_CORPUS = {
  'bootstrap@3.4.1': ['js'],
  'codemirror@5.65.18': ['addon', 'mode'],
  'express@4.21.2': ['lib'],
  'jquery@2.2.4': ['src'],
  'jquery-ui@1.12.1': ['ui'],
  'less@2.7.3': ['lib'],
  'mongoose@4.13.21': ['lib'],
  'phaser@2.6.2': ['src'],
  'sails@0.12.14': ['lib'],
  'sequelize@3.35.1': ['lib'],
  'underscore@1.13.7': ['modules'],
  'webpack@4.47.0': ['lib'],
};

/** Packages that publish their TypeScript source. */
export const TYPESCRIPT_CORPUS = {
  '@reduxjs/toolkit@2.5.0': ['src'],
  '@tanstack/query-core@5.62.0': ['src'],
  'mobx@6.13.5': ['src'],
  'rxjs@7.8.1': ['src'],
  'zod@3.25.76': ['src'],
};

/** What hintkit is measured against, and the hosts that run the plugins. */
export const TOOLS = {
  '@eslint/js': '10.0.1',
  '@typescript-eslint/parser': '8.76.0',
  eslint: '10.17.0',
  globals: '17.15.0',
  grunt: '1.6.3',
  'grunt-contrib-jshint': '3.2.0',
  gulp: '5.0.1',
  'gulp-jshint': '2.1.0',
  jshint: '2.13.6',
  oxlint: '1.98.0',
  typescript: '6.0.3',
};
