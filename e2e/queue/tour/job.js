import { pbkdf2Sync } from 'node:crypto';

export function* orders() {
  for (let id = 0; id < 1000; id++) yield { id, customer: `customer-${id % 20}` };
}

export const customerOf = (order) => order.customer;

export function seal(order) {
  const digest = pbkdf2Sync(`${order.id}`, order.customer, 200, 8, 'sha256');
  return `${order.customer} ${order.id} ${digest.toString('hex')}`;
}
