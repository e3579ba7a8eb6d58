module.exports = (grunt) => {
  const isHintkit = process.env.PLUGIN === 'hintkit';
  // The timed runs print Grunt's own layout; the check of the findings asks for one that can be compared.
  const reporter = grunt.option('comparable') && require.resolve('jshint/src/reporters/default');

  grunt.initConfig({
    jshint: {
      options: {
        jshintrc: '.jshintrc',
        ...(isHintkit && { cache: false }),
        ...(reporter && { reporter, verbose: true }),
      },
      corpus: ['js/**/*.js'],
    },
  });
  grunt.loadNpmTasks(process.env.PLUGIN);
};
