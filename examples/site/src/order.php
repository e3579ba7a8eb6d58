<?php $teas = ['Assam' => 450, 'Sencha' => 620]; ?>
<!doctype html>
<title>Order again</title>
<script>
  <?php foreach ($teas as $name => $cents): ?>
  addToCart(<?= json_encode($name) ?>, <?= $cents ?>);
  <?php endforeach ?>
</script>
<button onclick="showTotl()">Show the total</button>
<p>Total: <span id="total">0.00</span></p>
<script src="vendor/money.js"></script>
<script src="js/cart.js"></script>
<script src="js/page.js"></script>
