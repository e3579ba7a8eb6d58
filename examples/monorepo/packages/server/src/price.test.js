const assert = require('node:assert');
const { total } = require('./price.js');

it('counts each item', () => assert.equal(total([{ price: 2, count: 3 }]), 6));
