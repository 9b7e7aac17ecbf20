// In each sample, the names that other files can use end in "yes" and the rest in "no".
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apply } from '../support/engine.mjs';

const SAMPLES = {
  'a.ts': `export class AYes {
      bYes() {}
      private cNo() {}
    }
    class DNo {
      eNo() {}
    }
    export namespace FYes {
      export function gYes() {}
      function hNo() {}
    }`,
  'a.lua': `local function aNo() end
    local function bYes() end
    function M.cYes() end
    return { b = bYes }`,
  'a.py': `class AYes:\n  def bYes(self): pass\n  def _cNo(self): pass\nclass _DNo:\n  def eNo(self): pass`,
  'a.go': `package a
    type AYes struct {
      BNo int
      cNo int
    }
    type dNo struct {
      ENo int
    }
    func FYes() {}`,
  'a.rs': `pub struct AYes {
      pub bYes: u8,
      cNo: u8,
    }
    impl AYes {
      pub fn dYes() {}
      pub(crate) fn eNo() {}
    }
    mod fNo {
      pub fn gNo() {}
    }`,
  'A.java': `public class AYes {
      protected void bYes() {}
      void cNo() {}
      private class DNo {
        public void eNo() {}
      }
    }`,
  'a.c': `int aYes(void) {}\nstatic int bNo(void) {}`,
  'a.cpp': `class AYes {
      void bNo();
     public:
      void cYes();
     private:
      struct DNo {
        void eNo();
      };
    };`,
  'A.cs': `public class AYes {
      public void BYes() {}
      void CNo() {}
    }
    internal class DNo {
      public void ENo() {}
    }`,
  'a.php': `<?php
    class AYes {
      public function bYes() {}
      private function cNo() {}
    }`,
  'a.rb': `class AYes
      def bYes; end
      private
      def cNo; end
      def self.dYes; end
      public
      def eYes; end
      private def fNo; end
    end`,
  'a.sh': `aYes() { :; }\n_bNo() { :; }`,
};

for (const [filename, text] of Object.entries(SAMPLES)) {
  test(`scope exported takes what other files can use of ${filename}`, async () => {
    const { problems } = await apply('check --scope exported', filename, `${text}\n`);
    const taken = problems.map(({ message }) => /\w+(?:Yes|No)\b/.exec(message)?.[0] ?? message);
    assert.deepEqual(taken, [...new Set(text.match(/\w+Yes\b/g))]);
  });
}
