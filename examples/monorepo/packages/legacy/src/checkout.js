(function () {
  var retries = 3;

  $('#pay').on('click', function () {
    total = $('#total').val()
    if (total == 0) return;
    document.write('Paying...'); // jshint ignore:line
  });
})();
