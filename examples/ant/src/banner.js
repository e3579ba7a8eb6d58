function showBanner(messages) {
  for (var key in messages) {
    banner.add(messages[key]);
  }
}
