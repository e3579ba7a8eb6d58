<?xml version="1.0" encoding="UTF-8"?>
<!--
  Defines <jshint>, for Ant 1.9.1 and later:

    <import file="node_modules/hintkit/ant.xml"/>
    <jshint><fileset dir="src" includes="**/*.js"/></jshint>
-->
<project name="hintkit" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <dirname property="hintkit.home" file="${ant.file.hintkit}"/>

  <macrodef name="jshint" description="Lints the nested files with hintkit.">
    <attribute name="options" default="(unset)"/>
    <attribute name="failonerror" default="true"/>
    <attribute name="node" default="node"/>

    <!-- ant-jshint's attributes. -->
    <attribute name="dir" default=""/>
    <attribute name="includes" default=""/>
    <attribute name="excludes" default=""/>
    <attribute name="globals" default=""/>
    <attribute name="optionsFile" default=""/>
    <attribute name="globalsFile" default=""/>
    <attribute name="fail" default="true"/>
    <attribute name="jshintSrc" default=""/>

    <!-- The options that all of hintkit's adapters share. -->
    <attribute name="configFile" default=""/>
    <attribute name="lookup" default="false"/>
    <attribute name="excludePath" default=""/>
    <attribute name="gitignore" default="false"/>
    <attribute name="extract" default=""/>
    <attribute name="sourceMaps" default="false"/>
    <attribute name="fix" default="false"/>
    <attribute name="reporter" default=""/>
    <attribute name="report" default=""/>
    <attribute name="history" default=""/>
    <attribute name="reportUnusedDirectives" default="false"/>
    <attribute name="failOn" default=""/>
    <attribute name="maxWarnings" default=""/>
    <attribute name="maxSuppressions" default=""/>
    <attribute name="rules" default=""/>
    <attribute name="baseline" default=""/>
    <attribute name="updateBaseline" default="false"/>
    <attribute name="pruneBaseline" default="false"/>
    <attribute name="cache" default="true"/>
    <attribute name="cacheLocation" default=""/>
    <attribute name="workers" default=""/>

    <element name="hintkit-nested" implicit="true" optional="true"/>

    <sequential>
      <local name="hintkit.list"/>
      <local name="hintkit.nested"/>
      <local name="hintkit.reports"/>
      <local name="hintkit.options"/>
      <local name="hintkit.status"/>
      <local name="hintkit.receipt"/>
      <tempfile property="hintkit.list" destdir="${java.io.tmpdir}" prefix="hintkit-" suffix=".txt" createfile="true" deleteonexit="true"/>
      <tempfile property="hintkit.nested" destdir="${java.io.tmpdir}" prefix="hintkit-" suffix=".xml" createfile="true" deleteonexit="true"/>
      <tempfile property="hintkit.receipt" destdir="${java.io.tmpdir}" prefix="hintkit-" suffix=".txt" createfile="true" deleteonexit="true"/>

      <echo taskname="jshint" level="info" message="Validating with JSHint"/>
      <echo taskname="jshint" unless:blank="@{jshintSrc}" message="jshintSrc has no effect: hintkit is the linter."/>

      <!--
        A macro cannot tell its nested elements apart, and <report> is no file set. So they are written out
        as a build file. If that holds reports, they become flags, and what is left of it lists the files:
        in a target, since it inherits the references only once it has been read.
      -->
      <echoxml file="${hintkit.nested}">
        <project default="list">
          <target name="list">
            <hintkit-list file="${hintkit.list}" dir="@{dir}" includes="@{includes}" excludes="@{excludes}">
              <hintkit-nested/>
            </hintkit-list>
          </target>
        </project>
      </echoxml>
      <loadfile property="hintkit.reports" srcfile="${hintkit.nested}" encoding="UTF-8" quiet="true">
        <filterchain>
          <linecontainsregexp><regexp pattern="&lt;report\b"/></linecontainsregexp>
          <tokenfilter delimoutput=" ">
            <replaceregex flags="i" pattern="&lt;report (?!.*\btype=)" replace='&lt;report type="plain" '/>
            <replaceregex flags="i" pattern='&lt;report(?=.*\btype="([^"]*)")(?=.*\bdestFile="([^"]*)").*' replace='"--report=\1:\2"'/>
            <replaceregex pattern="&lt;report.*" replace=""/>
            <replacestring from="&amp;apos;" to="'"/>
            <replacestring from="&amp;amp;" to="&amp;"/>
          </tokenfilter>
        </filterchain>
      </loadfile>
      <sequential if:set="hintkit.reports">
        <replaceregexp file="${hintkit.nested}" encoding="UTF-8" match="&lt;report\b[^&gt;]*/&gt;" replace="" flags="g"/>
        <ant antfile="${hintkit.nested}" dir="${basedir}" inheritrefs="true"/>
      </sequential>
      <hintkit-list unless:set="hintkit.reports" file="${hintkit.list}" dir="@{dir}" includes="@{includes}" excludes="@{excludes}">
        <hintkit-nested/>
      </hintkit-list>

      <!-- Buildr's own properties file says "opts". A property keeps the first value that it is given. -->
      <condition property="hintkit.options" value="@{options}">
        <not><equals arg1="@{options}" arg2="(unset)"/></not>
      </condition>
      <property name="hintkit.options" value="${buildr.jshint.options}" if:set="buildr.jshint.options"/>
      <property name="hintkit.options" value="${buildr.jshint.opts}" if:set="buildr.jshint.opts"/>

      <exec executable="@{node}" dir="${basedir}" taskname="jshint" resultproperty="hintkit.status">
        <arg file="${hintkit.home}/dist/ant.js"/>
        <arg value="--files-from=${hintkit.list}"/>
        <arg value="--status-file=${hintkit.receipt}"/>
        <arg if:set="hintkit.options" line="${hintkit.options}"/>
        <arg unless:set="hintkit.options" if:blank="@{dir}" value="--fallback-options=curly=true,forin=true,latedef=true,noempty=true,undef=true,rhino=false"/>
        <arg if:set="hintkit.reports" line="${hintkit.reports}"/>
        <arg unless:blank="@{dir}" value="--lookup"/>
        <arg unless:blank="@{globals}" value="--globals=@{globals}"/>
        <arg unless:blank="@{optionsFile}" value="--options-file=@{optionsFile}"/>
        <arg unless:blank="@{globalsFile}" value="--globals-file=@{globalsFile}"/>
        <arg unless:blank="@{configFile}" value="--config=@{configFile}"/>
        <arg if:true="@{lookup}" value="--lookup"/>
        <arg unless:blank="@{excludePath}" value="--exclude-path=@{excludePath}"/>
        <arg if:true="@{gitignore}" value="--gitignore"/>
        <arg unless:blank="@{extract}" value="--extract=@{extract}"/>
        <arg if:true="@{sourceMaps}" value="--source-maps"/>
        <arg if:true="@{fix}" value="--fix"/>
        <arg unless:blank="@{reporter}" value="--reporter=@{reporter}"/>
        <arg unless:blank="@{report}" value="--report=@{report}"/>
        <arg unless:blank="@{history}" value="--history=@{history}"/>
        <arg if:true="@{reportUnusedDirectives}" value="--report-unused-directives"/>
        <arg unless:blank="@{failOn}" value="--fail-on=@{failOn}"/>
        <arg unless:blank="@{maxWarnings}" value="--max-warnings=@{maxWarnings}"/>
        <arg unless:blank="@{maxSuppressions}" value="--max-suppressions=@{maxSuppressions}"/>
        <arg unless:blank="@{rules}" value="--rule=@{rules}"/>
        <arg unless:blank="@{baseline}" value="--baseline=@{baseline}"/>
        <arg if:true="@{updateBaseline}" value="--update-baseline"/>
        <arg if:true="@{pruneBaseline}" value="--prune-baseline"/>
        <arg unless:true="@{cache}" value="--no-cache"/>
        <arg unless:blank="@{cacheLocation}" value="--cache-location=@{cacheLocation}"/>
        <arg unless:blank="@{workers}" value="--workers=@{workers}"/>
      </exec>

      <!-- Node exits with 1 too when it cannot start, so the script confirms a verdict of its own. -->
      <fail message="JSHint could not run (exit code ${hintkit.status}). The cause is above.">
        <condition><not><resourcecontains resource="${hintkit.receipt}" substring="${hintkit.status}"/></not></condition>
      </fail>
      <fail message="JSHint found problems. They are listed above.">
        <condition>
          <and>
            <equals arg1="${hintkit.status}" arg2="1"/>
            <istrue value="@{failonerror}"/>
            <istrue value="@{fail}"/>
          </and>
        </condition>
      </fail>
    </sequential>
  </macrodef>

  <!-- Writes the paths to a file, one a line, since a command line holds only so many. -->
  <macrodef name="hintkit-list">
    <attribute name="file"/>
    <attribute name="dir"/>
    <attribute name="includes"/>
    <attribute name="excludes"/>
    <element name="hintkit-files" implicit="true" optional="true"/>
    <sequential>
      <local name="hintkit.paths"/>
      <pathconvert if:blank="@{dir}" property="hintkit.paths" pathsep="${line.separator}">
        <resources><hintkit-files/></resources>
      </pathconvert>
      <pathconvert unless:blank="@{dir}" property="hintkit.paths" pathsep="${line.separator}">
        <fileset dir="@{dir}" includes="@{includes}" excludes="@{excludes}"><hintkit-files/></fileset>
      </pathconvert>
      <echo file="@{file}" encoding="UTF-8" message="${hintkit.paths}"/>
    </sequential>
  </macrodef>
</project>
