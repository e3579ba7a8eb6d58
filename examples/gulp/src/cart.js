import { formatPrice } from './price.js';

export function describeCart(items) {
  const currency = 'EUR';
  if (items.length == 0) {
    return 'Your cart is empty.'
  }
  const total = items.reduce((sum, item) => sum + item.price * item.quantity, 0);
  return `Total: ${formatPrice(totl)}`;
}
