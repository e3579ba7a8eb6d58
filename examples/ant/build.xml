<?xml version="1.0" encoding="UTF-8"?>
<project name="example" default="lint">
  <import file="node_modules/hintkit/ant.xml"/>

  <target name="lint" description="Lint with the macro.">
    <jshint options="curly=true,forin=true,undef=true" report="checkstyle:reports/jshint.xml">
      <fileset dir="src" includes="**/*.js"/>
    </jshint>
  </target>

  <target name="lint-apply" description="Lint with the script alone.">
    <apply executable="node" failonerror="true" parallel="true" skipemptyfilesets="true">
      <arg file="node_modules/hintkit/dist/ant.js"/>
      <arg line="curly=true,forin=true,latedef=true,noempty=true,undef=true,rhino=false"/>
      <srcfile/>
      <fileset dir="src" includes="**/*.js"/>
    </apply>
  </target>
</project>
