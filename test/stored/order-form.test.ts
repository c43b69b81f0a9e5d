// @vitest-environment happy-dom
// The docs' tests compile this example. Here a user works with it.
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { beforeEach, expect, test, vi } from 'vitest';
import { OrderForm } from '../../examples/order-form';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

let page: HTMLElement;
beforeEach(() => {
  page = document.createElement('div');
  const root = createRoot(page);
  act(() => root.render(createElement(OrderForm)));
  return () => act(() => root.unmount());
});

const all = (selector: string) => [...page.querySelectorAll<HTMLInputElement>(selector)];
const texts = (selector: string) => all(selector).map(({ textContent }) => textContent);
const field = (name: string) => all('[name]').find((each) => each.name === name);
const errorOf = (name: string) => field(name).parentElement.querySelector('small')?.textContent;

function click(text: string, position = 0) {
  const buttons = all('button').filter(({ textContent }) => textContent === text);
  act(() => buttons[position].click());
}

function type(name: string, text: string) {
  const input = field(name);
  // React watches the element's own `value`, and would take an assignment there for its own.
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input);
  const event = input.tagName === 'SELECT' ? 'change' : 'input';
  act(() => input.dispatchEvent(new Event(event, { bubbles: true })));
}

function addRows(...rows: [sku: string, qty: string][]) {
  for (const [index, [sku, qty]] of rows.entries()) {
    click('Add');
    type(`rows[${index}].product.sku`, sku);
    type(`rows.${index}.qty`, qty);
  }
}

test('a field stores what is typed, also below a missing parent', () => {
  type('billing.city', 'O');
  expect(errorOf('billing.city')).toBe('Enter a city');
  type('billing.city', 'Oslo');
  type('status', 'sent');
  addRows(['A1', '3']);
  expect(all('[name]').map(({ value }) => value)).toEqual(['sent', 'Oslo', 'A1', '3']);
  expect(texts('small')).toEqual([]);
});

test('an error is shown at its field, in either spelling of the index', () => {
  expect(texts('small')).toEqual(['Add a row']);
  addRows(['A1', '0'], ['', '']);
  expect(errorOf('rows[0].product.sku')).toBeUndefined();
  expect(errorOf('rows.0.qty')).toBe('Order at least one');
  expect(errorOf('rows[1].product.sku')).toBe('Enter a SKU');
  expect(errorOf('rows.1.qty')).toBe('Enter a number');
});

test('when a row is removed, the next moves up with its error', () => {
  addRows(['A1', '1'], ['B2', '0']);
  click('Remove', 0);
  expect(texts('td')).toEqual(['B2', '0']);
  expect(errorOf('rows.0.qty')).toBe('Order at least one');
});

test('the table sorts by a column, both ways', () => {
  addRows(['B', '10'], ['C', '9'], ['A', '20']);
  const skus = () => texts('td:first-child').join('');
  expect(skus()).toBe('BCA');
  click('SKU');
  expect(skus()).toBe('ABC');
  click('Quantity');
  expect(skus()).toBe('CBA');
  click('Quantity');
  expect(skus()).toBe('ABC');
});
