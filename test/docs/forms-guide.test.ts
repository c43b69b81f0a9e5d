// @vitest-environment happy-dom
// A user works with the form and the table of the guide, as they stand on its page.
import { join } from 'node:path';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeExamples } from '../support/doc-pages';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

const folder = join(import.meta.dirname, '../../.tmp/forms-guide');
const examples = writeExamples('docs/guides/forms-and-tables.md', folder);

async function mount(example: string, component: string, props?: object) {
  const exported = await import(examples.find(({ name }) => name === example).file);
  const page = document.createElement('div');
  const root = createRoot(page);
  act(() => root.render(createElement(exported[component], props)));
  onTestFinished(() => act(() => root.unmount()));

  const all = (selector: string) => [...page.querySelectorAll<HTMLInputElement>(selector)];
  const button = (text: string) => all('button').find(({ textContent }) => textContent === text);
  return {
    button,
    texts: (selector: string) => all(selector).map(({ textContent }) => textContent),
    values: () => all('[name]').map(({ value }) => value),
    click: (text: string) => act(() => button(text).click()),
    type(name: string, text: string) {
      const input = all('[name]').find((each) => each.name === name);
      // React watches the element's own `value`, and would take an assignment there for its own.
      Reflect.set(Object.getPrototypeOf(input), 'value', text, input);
      const event = input.tagName === 'SELECT' ? 'change' : 'input';
      act(() => input.dispatchEvent(new Event(event, { bubbles: true })));
    },
  };
}

test('the form stores what is typed, shows errors by path, and adds and removes rows', async () => {
  const { button, click, texts, type, values } = await mount('order-form', 'OrderForm');
  click('Add');
  click('Add');
  type('billing.city', 'O');
  type('rows[0].qty', '0');
  type('rows[1].qty', '5');
  expect(texts('[role=alert]')).toEqual(['Enter a city', 'Order at least one']);
  expect(button('Save').disabled).toBe(true);

  type('status', 'sent');
  type('billing.city', 'Oslo');
  click('Remove');
  expect(values()).toEqual(['sent', 'Oslo', '5']);
  expect(texts('[role=alert]')).toEqual([]);
  expect(button('Save').disabled).toBe(false);
});

test('an optional field stores a number, and undefined once it is emptied', async () => {
  const setValues = vi.fn();
  const props = { form: { values: { budget: 5 }, setValues }, path: 'budget', label: 'Budget' };
  const { type, values } = await mount('optional-field', 'OptionalNumberField', props);
  expect(values()).toEqual(['5']);
  type('budget', '0');
  type('budget', '');
  expect(setValues.mock.calls).toStrictEqual([[{ budget: 0 }], [{ budget: undefined }]]);
});

test('the table sorts by the column that is clicked', async () => {
  const { click, texts } = await mount('table', 'Users');
  expect(texts('td')).toEqual(['Grace', '', 'Ada', 'London']);
  click('Name');
  expect(texts('td')).toEqual(['Ada', 'London', 'Grace', '']);
});
