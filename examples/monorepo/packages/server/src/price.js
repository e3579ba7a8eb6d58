exports.total = (items) => items.reduce((sum, item) => sum + item.price * (item.count ?? 1), 0);
