import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { describe, expect, test } from 'vitest';
import { compile, map } from '../../src/index.js';
import { results } from './check.js';

// Neither library connects before its first query.

const joined = new Date(0);
const given = { user_name: 'ada', pw: 'x', joined, posts: [{ post_title: 'Hi', token: 't' }] };

const bare = { _id: false, versionKey: false };
const postSchema = new mongoose.Schema({ post_title: String, token: String }, bare);
const MongooseUser = mongoose.model(
  'User',
  new mongoose.Schema({ user_name: String, pw: String, joined: Date, posts: [postSchema] }, bare),
);

const sequelize = new Sequelize({ dialect: 'postgres', dialectModule: {} });
const define = (name, columns) => {
  const model = sequelize.define(name, columns, { timestamps: false });
  model.removeAttribute('id');
  return model;
};
const { STRING, DATE } = DataTypes;
const SequelizeUser = define('user', {
  user_name: { type: STRING, primaryKey: true },
  pw: STRING,
  joined: DATE,
});
const posts = SequelizeUser.hasMany(define('post', { post_title: STRING, token: STRING }));

const safe = { user_name: 'ada', joined, posts: [{ post_title: 'Hi' }] };
const camel = { userName: 'ada', joined, posts: [{ postTitle: 'Hi' }] };

/** A record cannot be frozen, and Mongoose's arrays are proxies. */
const gives = (model, steps, expected) => {
  for (const result of results(model, steps)) expect(result).toStrictEqual(expected);
};

// biome-ignore format: one case to a line
describe.each([
  ['a Mongoose document', new MongooseUser(given)],
  ['a Sequelize row', SequelizeUser.build(given, { include: [posts] })],
])('%s shows its data', (_, user) => {
  test('to .all()', () => {
    gives(user, (b) => b.all(), given);
    gives(user, (b) => b.all().omit('pw', 'posts.token'), safe);
    gives([user], (b) => b.all().omit('pw', 'posts.*.token').format('camelCase'), [camel]);
    gives(user, (b) => b.all().omit('pw', '**.token').dropNulls(), safe);
    gives(user, (b) => b.all().omit('pw', 'posts.token').map((value) => value), safe);
  });

  test('to an omit at any depth', () => {
    gives({ user }, (b) => b.field('user').omit('pw', 'posts.token'), { user: safe });
    gives({ a: { users: [user] } }, (b) => b.all().omit('a.users.pw', 'a.users.posts.token'), { a: { users: [safe] } });
    gives({ a: { user } }, (b) => b.all().omit('**.pw', '**.token').format('camelCase'), { a: { user: camel } });
    gives(user, (b) => b.field('posts').omit('token'), { posts: safe.posts });
  });

  test('to the fields beside an omit on *', () => {
    const steps = (b) => b.all().omit('pw', 'posts.token').field('posts');
    gives(user, (b) => steps(b).filter((post) => post.token), safe);
    gives(user, (b) => steps(b).fields((post) => post.all()), safe);
    gives(user, (b) => steps(b).map((rows) => rows), safe);
  });

  test('to .merge(), .extend(), a wildcard and a write below it', () => {
    gives({ user }, (b) => b.field('user').merge(), given);
    gives({ user }, (b) => b.extend((s) => s.user), given);
    gives(user, (b) => b.field('posts.*.*'), { posts: given.posts });
    gives(user, (b) => b.path('values', 'posts.0.*'), { values: ['Hi', 't'] });
    gives({ user }, (b) => b.field('user').field('user.pw').map(() => '*'), { user: { ...given, pw: '*' } });
  });

  test('to a format', () => {
    gives({ user }, (b) => b.field('user').fields((u) => u.all().omit('pw', 'posts.token')).format('camelCase'), { user: camel });
  });

  test('to named fields, a plain list and the empty form', () => {
    gives(user, (b) => b.pick('user_name', { titles: 'posts.*.post_title' }), { user_name: 'ada', titles: ['Hi'] });
    expect(compile([{ key: '*', omit: ['pw', 'posts.token'] }])(user)).toStrictEqual(safe);
    expect(map(user).all().omit('pw').getEmpty()).toStrictEqual({ user_name: null, joined: null, posts: null });
  });
});

test('in a Mongoose document, an ObjectId stays one, and nested paths and maps are data', () => {
  const schema = new mongoose.Schema({
    login: { name: String, pw: String },
    keys: { type: Map, of: String },
  });
  const account = new (mongoose.model('Account', schema))({
    login: { name: 'ada', pw: 'x' },
    keys: { open: 'o', pw: 'x' },
  });
  const expected = { _id: account._id, login: { name: 'ada' }, keys: { open: 'o' } };
  gives(account, (b) => b.all().omit('**.pw').format('camelCase'), expected);
  gives(account, (b) => b.all().omit('login.pw', 'keys.pw'), expected);
  gives(account, (b) => b.all().omit('**.pw').pick('login', 'keys'), expected);
  gives(account, (b) => b.pick('_id').pick('login', 'keys').omit('pw'), expected);
});
