const TOOL_WORD =
  /config|rc\.|webpack|rspack|rollup|vite|gulpfile|gruntfile|build|bundle|scripts|tools|presets|plugins|auto-?import|\.(?:electron-vue|erb|storybook|vuepress)\b/i;

/**
 * May a source file be read as a tool's config? Its summary does not tell what that reader sees, so any change to it
 * may bear on other files.
 */
export function mayConfigureTool(path: string): boolean {
  return TOOL_WORD.test(path.split(/[\\/]/).slice(-3).join('/'));
}
