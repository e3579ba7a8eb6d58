const gulp = require('gulp');

const isHintkit = process.env.PLUGIN === 'hintkit';
const jshint = require(isHintkit ? 'hintkit/gulp' : 'gulp-jshint');

exports.lint = () =>
  gulp
    .src('js/**/*.js')
    .pipe(jshint(isHintkit ? { cache: false } : {}))
    .pipe(jshint.reporter('default', { verbose: true }))
    .pipe(jshint.reporter('fail'));
