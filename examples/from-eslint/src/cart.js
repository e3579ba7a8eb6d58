export class Cart {
  items = [];

  add(name, price) {
    let item = { name, price: parseFloat(price), shop: SHOP_ID };
    console.log('added', item);
    return this.itmes.push(item);
  }
}
