import hintkit from 'hintkit/rollup';

export default {
  input: 'src/index.js',
  output: { dir: 'dist' },
  plugins: [hintkit()],
};
