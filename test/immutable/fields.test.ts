// Copying writes on objects whose fields are accessors.
import { omit } from 'keytrail';
import { createCell } from 'keytrail/cell';
import * as fp from 'keytrail/fp';
import * as immutable from 'keytrail/immutable';
import { omitFrom } from 'keytrail/ops';
import { removeAll, updateAll } from 'keytrail/select';
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { describe, expect, test } from 'vitest';
import { modelOf } from '../live/hosts';
import { expectPathError } from '../support/helpers';

const SECRET = 'hunter2';
const fields = () => ({ name: 'Ada', password: SECRET });

const inCell = (change) => (data, path) => {
  const cell = createCell(data);
  cell.batch(() => change(cell, path));
  return cell.get();
};
const removers = Object.entries({
  omit,
  removeAll,
  unset: immutable.unset,
  remove: immutable.remove,
  'fp.omit': (data, path) => fp.omit(path)(data),
  'cell.unset': inCell((cell, path) => cell.unset(path)),
});
const mask = (data, path) => updateAll(data, path, () => '***');
const maskers = Object.entries({
  set: (data, path) => immutable.set(data, path, '***'),
  updateAll: mask,
  'fp.setField': (data, path) => fp.setField(path, () => '***', data),
  'cell.set': inCell((cell, path) => cell.set(path, '***')),
});

// No query is made, so the dialect needs no driver.
const User = new Sequelize({ dialect: 'sqlite', dialectModule: {} }).define(
  'User',
  { name: DataTypes.STRING, password: DataTypes.STRING },
  { timestamps: false },
);
const Doc = mongoose.model('Doc', new mongoose.Schema({ name: String, password: String }));

class Underscored {
  name = 'Ada';
  _password = SECRET;
  get password() {
    return this._password;
  }
  set password(password) {
    this._password = password;
  }
}

class OwnAccessors {
  name = 'Ada';
  record = { password: SECRET };
  constructor(enumerable) {
    Object.defineProperty(this, 'password', {
      enumerable,
      get() {
        return this.record.password;
      },
      set() {},
    });
  }
}

describe.each([
  ['a model', () => modelOf(fields())],
  ["Sequelize's model", () => User.build(fields())],
  ["Mongoose's document", () => new Doc(fields())],
  ['a class with a field behind its getter', () => new Underscored()],
  ['an instance with accessors of its own', () => new OwnAccessors(true)],
  ['an instance with hidden accessors of its own', () => new OwnAccessors(false)],
])('on %s', (_kind, make) => {
  test.each([...removers, ...maskers])('%s leaves no old value in the JSON', (name, change) => {
    const user = make();
    const result = change({ user }, 'user.password');
    expect(JSON.stringify(result)).not.toContain(SECRET);
    const isMasked = maskers.some(([masker]) => masker === name);
    expect([result.user.name, result.user.password]).toEqual(['Ada', isMasked ? '***' : undefined]);
    expect(JSON.stringify(result).includes('***')).toBe(isMasked);
    expect([user.password, JSON.stringify(user).includes(SECRET)]).toEqual([SECRET, true]);
  });

  test.each([
    ['omit of the root', (user) => omit(user, 'password')],
    ['omitFrom', (user) => omitFrom({ user }, 'user', 'password')],
    ['mergeWith', (user) => fp.mergeWith({ password: '***' }, user)],
    ['removeAll with **', (user) => removeAll(user, '**.password')],
    ['updateAll with **', (user) => updateAll(user, '**.password', () => '***')],
  ])('%s leaves none either', (_name, change) => {
    const user = make();
    expect(JSON.stringify(change(user))).not.toContain(SECRET);
    expect(user.password).toBe(SECRET);
  });
});

function closed() {
  const record = fields();
  return new (class {
    get password() {
      return record.password;
    }
    set password(password) {
      record.password = password;
    }
  })();
}

function literal() {
  const record = fields();
  return {
    get password() {
      return record.password;
    },
    toJSON: () => record,
  };
}

describe.each([
  ['a URL', () => new URL(`https://ada:${SECRET}@example.com`)],
  ['a model whose record is in a closure', closed],
  ['a literal whose JSON comes from a closure', literal],
])('on %s', (_kind, make) => {
  test.each([...removers, ...maskers])('%s refuses', (_name, change) => {
    const user = make();
    expectPathError(() => change({ user }, 'user.password'), 'INVALID_VALUE');
    expect(user.password).toBe(SECRET);
  });
});

describe.each([...removers, ['updateAll', mask]])('%s, with an own toJSON', (_name, change) => {
  test('refuses one that is tied to the original', () => {
    class Account {
      password = SECRET;
      toJSON = () => ({ password: this.password });
    }
    expectPathError(() => change({ user: new Account() }, 'user.password'), 'INVALID_VALUE');
  });

  test('takes one that reads the copy', () => {
    const user = {
      ...fields(),
      toJSON() {
        return { ...this };
      },
    };
    expect(JSON.stringify(change({ user }, 'user.password'))).toMatch(/"Ada"(,"password":"\*+")?}/);
  });
});

test('omit refuses a part of a URL that is the root', () => {
  expectPathError(() => omit(new URL('https://a:b@example.com'), 'password'), 'INVALID_VALUE');
});

test('a delete below a getter reaches what the getter reads, or refuses a copy of it', () => {
  class Client {
    options = { token: SECRET };
    get config() {
      return this.options;
    }
    get snapshot() {
      return { ...this.options };
    }
  }
  const data = { client: new Client() };
  expect(omit(data, 'client.config.token').client.options).toEqual({});
  expectPathError(() => omit(data, 'client.snapshot.token'), 'INVALID_VALUE');
});

test('a value that a getter computes is covered', () => {
  class Person {
    first = 'Ada';
    get shout() {
      return `${this.first}!`;
    }
  }
  const { person } = omit({ person: new Person() }, 'person.shout');
  expect([person.shout, JSON.stringify(person)]).toEqual([undefined, '{"first":"Ada"}']);
});

test('a field that has no value yet is set in the record', () => {
  const user = immutable.set(User.build({ name: 'Ada' }), 'password', 'new');
  expect(user.toJSON()).toMatchObject({ name: 'Ada', password: 'new' });
});

test.each([...removers, ...maskers])("%s reaches a DOMException's message", (_name, change) => {
  const { err } = change({ err: new DOMException(SECRET, 'AbortError') }, 'err.message');
  expect([err.name, err.message === SECRET]).toEqual(['AbortError', false]);
});
