import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, lines } from '../support/engine.mjs';
import { bareIn, findingsOf } from '../support/findings.mjs';

test('a method inherits without @Override, but an overload does not', () => {
  const files = {
    'a/api/Sink.java': lines(
      'package a.api;',
      'public interface Sink<T> extends AutoCloseable {',
      ...['/** Puts. */', 'void put(T item);', '/** Skips. */', 'void skip(int count);', '}'],
    ),
    'a/Base.java': lines('package a;', 'import a.api.*;', 'abstract class Base implements Sink<String> {}'),
    'a/Log.java': lines(
      'package a;',
      '/** A log. */',
      'class Log extends Base {',
      ...['public void put(String item) {}', 'public void skip(long count) {}', 'public void close() {}'],
      ...['public String toString() { return ""; }', '@SuppressWarnings("doclint:missing")', 'int size;', '}'],
    ),
  };
  assert.deepEqual(bareIn(files, 'a/Log.java'), ['skip']);
});

test('only what escapes its handlers is thrown', async () => {
  const guarded = (thrown, caught) => `try { throw new ${thrown}(); } catch (${caught} e) {}`;
  const body = [
    guarded('FileNotFoundException', 'IOException'),
    guarded('NumberFormatException', 'RuntimeException'),
    guarded('IllegalStateException', 'IOException'),
  ];
  const text = await generate('A.java', lines('class A {', 'void f() {', ...body, '}', '}'));
  assert.deepEqual(text.match(/(?<=@throws )\w+/g), ['IllegalStateException']);
});

test('a class and a method may list only the parameters that they declare', async () => {
  const text = lines('/** @param size Gone. */', 'class A {', '/** @param <T> Gone. */', 'void f() {}', '}');
  assert.deepEqual(await findingsOf('A.java', text), ['stale-param', 'stale-param']);
});
