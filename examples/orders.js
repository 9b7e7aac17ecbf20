export function totalOf(items, { currency = 'EUR', discount } = {}) {
  if (items.length === 0) throw new RangeError('no items');
  return convert(sum(items) * (1 - discount), currency);
}

/**
 * Sends an order to its buyer.
 * @param {Order} purchase - What was bought.
 */
export function ship(order) {
  courier.send(order);
}
