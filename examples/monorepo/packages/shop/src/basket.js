export class Basket extends EventTarget {
  #items = [];

  add(item) {
    this.#items.push(item);
    this.dispatchEvent(new CustomEvent('change', { detail: this.#items.length }));
  }
}
