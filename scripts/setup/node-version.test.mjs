import { expect, test } from 'vitest';
import vite from 'vite/package.json';
import { checkNodeVersion } from './node-version.mjs';
import { manifest } from './run.mjs';

test('the project asks for the Node that Vite does', () => expect(manifest.engines.node).toBe(vite.engines.node));

test.each(['18.20.8', '20.18.3', '21.7.3', '22.11.0'])('Node %s is refused by name', (version) => {
  expect(() => checkNodeVersion(version)).toThrow(`this is Node ${version}.`);
});

test.each(['20.19.0', '22.12.0', '23.0.0', '24.1.0'])('Node %s is accepted', (version) => {
  expect(() => checkNodeVersion(version)).not.toThrow();
});
