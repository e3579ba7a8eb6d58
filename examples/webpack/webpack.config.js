module.exports = {
  mode: 'production',
  module: {
    rules: [{ test: /\.js$/, enforce: 'pre', loader: 'hintkit/webpack' }],
  },
};
