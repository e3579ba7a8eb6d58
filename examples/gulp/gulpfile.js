const gulp = require('gulp');
const jshint = require('hintkit/gulp');

function lint() {
  return gulp
    .src('src/**/*.js')
    .pipe(jshint('.jshintrc'))
    .pipe(jshint.reporter('default'))
    .pipe(jshint.reporter('fail'));
}

function watch() {
  gulp.watch(['src/**/*.js', '.jshintrc'], { ignoreInitial: false }, lint);
}

module.exports = { lint, watch };
