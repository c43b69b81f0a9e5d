// @vitest-environment happy-dom
import { createCell } from 'keytrail/cell';
import { act, createElement, useCallback, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

function Field({ cell, path, onRender }) {
  const watch = useCallback((notify) => cell.watch(path, notify), [cell, path]);
  const value = useSyncExternalStore(watch, () => cell.get(path));
  onRender(path);
  return createElement('p', null, value);
}

function Whole({ cell }) {
  return JSON.stringify(useSyncExternalStore(cell.subscribe, cell.get, cell.get));
}

function mount(element) {
  const container = document.createElement('div');
  const root = createRoot(container);
  act(() => root.render(element));
  return { container, root };
}

test('only the component whose path changed renders again', () => {
  const cell = createCell({ user: { name: 'Ada', visits: 0 } });
  const rendered = [];
  const onRender = (path) => rendered.push(path);
  const { container, root } = mount(
    ['user.name', 'user.visits'].map((path) =>
      createElement(Field, { key: path, cell, path, onRender }),
    ),
  );
  expect(rendered.splice(0)).toEqual(['user.name', 'user.visits']);

  act(() => cell.update('user.visits', (visits) => visits + 1));
  expect(rendered.splice(0)).toEqual(['user.visits']);
  act(() => cell.set('user', { name: 'Grace', visits: 1 }));
  expect(rendered.splice(0)).toEqual(['user.name']);
  expect(container.innerHTML).toBe('<p>Grace</p><p>1</p>');
  act(() => root.unmount());
});

test('subscribe and get work as they are, in a browser and on a server', () => {
  const cell = createCell([1]);
  const element = createElement(Whole, { cell });
  const { container, root } = mount(element);
  act(() => cell.set('[1]', 2));
  expect([container.textContent, renderToString(element)]).toEqual(['[1,2]', '[1,2]']);
  act(() => root.unmount());
});
