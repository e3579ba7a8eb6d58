module.exports = function (grunt) {
  grunt.initConfig({
    jshint: {
      options: { jshintrc: '.jshintrc', report: 'checkstyle:reports/jshint.xml' },
      all: ['src/**/*.js'],
    },
  });
  grunt.loadNpmTasks('hintkit');
  grunt.registerTask('default', ['jshint']);
};
